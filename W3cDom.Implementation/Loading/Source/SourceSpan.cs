namespace W3cDom.Loading;

/// <summary>A stretch of a <see cref="SourceFile"/>'s text. The default, which is empty, stands for none.</summary>
internal readonly record struct SourceSpan(int Start, int End)
{
    public bool IsEmpty => Start == End;

    public ReadOnlySpan<byte> In(ReadOnlySpan<byte> text) => text[Start..End];
}
