namespace W3cDom.Syntax;

/// <summary>A line and a column, both from 1, in the document or in the external entity that <paramref name="SystemId"/> names.</summary>
internal readonly record struct Place(long Line, long Column, string? SystemId = null)
{
    /// <summary>The line as the public API gives it, which stops at <see cref="int.MaxValue"/>.</summary>
    public int ShortLine => (int)Math.Min(Line, int.MaxValue);

    public int ShortColumn => (int)Math.Min(Column, int.MaxValue);
}
