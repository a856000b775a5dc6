namespace W3cDom.Writing;

/// <summary>Empties an <see cref="OutputBuffer"/> into its destination. All of the writer's I/O is in the sinks.</summary>
internal abstract class Sink : IDisposable
{
    public abstract void Drain();

    public abstract ValueTask DrainAsync(CancellationToken cancellationToken);

    /// <summary>Drains, and flushes the destination.</summary>
    public abstract void Flush();

    /// <inheritdoc cref="Flush"/>
    public abstract ValueTask FlushAsync(CancellationToken cancellationToken);

    public abstract void Dispose();
}
