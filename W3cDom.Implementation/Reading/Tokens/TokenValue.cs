using System.Runtime.CompilerServices;

namespace W3cDom.Reading;

/// <summary>
/// The value of the current text, CDATA section, comment or processing instruction, which lasts until the next step. It is
/// left in the window where it stands there as it is, and is otherwise built in <see cref="Scratch"/>.
/// </summary>
internal sealed class TokenValue
{
    private byte[]? buffer;
    private int start;

    public ByteBuffer Scratch { get; } = new();

    /// <summary>The target of a processing instruction, or the name of an entity.</summary>
    public Symbol? Name { get; set; }

    public int Length { get; private set; }

    public bool InScratch => buffer == Scratch.Bytes;

    public ReadOnlySpan<byte> Span => buffer.AsSpan(start, Length);

    /// <summary>The value and whatever follows it in its buffer, for those who copy it by whole vectors.</summary>
    public ReadOnlySpan<byte> Onwards => buffer.AsSpan(start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(byte[] bytes, int from, int length)
    {
        (start, Length) = (from, length);

        // The buffer seldom changes, and comparing a reference costs less than storing one, which the GC must hear of.
        if (buffer != bytes)
        {
            buffer = bytes;
        }
    }

    /// <summary>Makes all that is in <see cref="Scratch"/> the value.</summary>
    public void SetToScratch() => Set(Scratch.Bytes, 0, Scratch.Length);
}
