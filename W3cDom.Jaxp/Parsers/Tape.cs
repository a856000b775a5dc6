using System.Runtime.InteropServices;

namespace W3cDom.Jaxp;

/// <summary>Records what is read from a source until it is rewound. Then it plays that back, and goes on with the source.</summary>
internal sealed class Tape<T>(Func<Span<T>, int> source)
{
    private readonly List<T> recorded = [];
    private int? played;

    public void Rewind() => played = 0;

    public int Read(Span<T> buffer)
    {
        if (played is { } start && start < recorded.Count)
        {
            int length = Math.Min(buffer.Length, recorded.Count - start);
            CollectionsMarshal.AsSpan(recorded).Slice(start, length).CopyTo(buffer);
            played += length;
            return length;
        }

        int count = source(buffer);
        if (played is null)
        {
            recorded.AddRange(buffer[..count]);
        }

        return count;
    }
}
