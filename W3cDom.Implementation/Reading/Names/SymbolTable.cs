using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// Interns names by their bytes. Only names that have been checked get in, so a hit needs no check.
/// The hash is keyed with numbers that differ for each process, so a document cannot choose names that collide.
/// </summary>
internal sealed class SymbolTable(ParseOptions options, Reporter reporter)
{
    private const int HeadSize = Scan.HeadSize;

    private static readonly ulong Key0 = NewKey();
    private static readonly ulong Key1 = NewKey();
    private static readonly ulong Key2 = NewKey();
    private static readonly ulong Key3 = NewKey();

    private Symbol?[] buckets = new Symbol?[32];
    private int count;

    /// <summary>Roughly how much memory the symbols take.</summary>
    public long Size { get; private set; }

    /// <summary>The symbol for the bytes between two positions; null if they are not a name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Symbol? Find(SourceText source, int start, int end) => FindKnown(source.Bytes, start, end - start) ?? Add(source, start, end);

    /// <summary>The symbol for a name that the parser supplies, such as that of a default attribute.</summary>
    public Symbol Intern(string name)
    {
        var padded = new EntityText(Encoding.UTF8.GetBytes(name));
        return FindKnown(padded.Padded, 0, padded.Length) ?? Insert(padded.Padded, 0, padded.Length, name);
    }

    /// <summary>
    /// Where the name at a position ends, which is that position if none starts there. A name that is too long is refused.
    /// </summary>
    public int EndOfName(SourceText source, int start)
    {
        int end = start + XmlNames.MeasureName(source.Bytes.AsSpan(start..source.End));
        RequireLength(source, start, end);
        return end;
    }

    /// <summary>Refuses a name that is too long, even if its end has not been read yet.</summary>
    public void RequireLength(SourceText source, int start, int end)
    {
        if (end - start > options.MaxNameLength)
        {
            ReadOnlySpan<byte> name = source.Bytes.AsSpan(start..end);
            if (Encoding.UTF8.GetCharCount(name[..XmlNames.MeasureName(name)]) > options.MaxNameLength)
            {
                throw reporter.NameTooLong(source, start);
            }
        }
    }

    public void Clear()
    {
        Array.Clear(buckets);
        count = 0;
        Size = 0;
    }

    private static ulong NewKey() => (ulong)Random.Shared.NextInt64() | 0x8080_8080_8080_8080;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(Vector256<byte> block, ulong state)
    {
        Vector256<ulong> words = block.AsUInt64();
        return Fold(words[0] ^ Key0 ^ state, words[1] ^ Key1) ^ Fold(words[2] ^ Key2, words[3] ^ Key3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Fold(ulong a, ulong b) => Math.BigMul(a, b, out _) ^ (a * b);

    private static int HashOf(byte[] bytes, int start, int length)
    {
        ulong state = 0;
        for (int done = 0; done < length; done += HeadSize)
        {
            state = Mix(Scan.Head(bytes, start + done, Math.Min(length - done, HeadSize)), state);
        }

        return (int)state;
    }

    /// <summary>The symbol for a name that has been seen before; else null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Symbol? FindKnown(byte[] bytes, int start, int length)
    {
        if (length >= HeadSize)
        {
            return FindLong(bytes, start, length);
        }

        Vector256<byte> head = Scan.Head(bytes, start, length);
        Symbol?[] table = buckets;
        Symbol? symbol = table[(int)Mix(head, 0) & (table.Length - 1)];
        while (symbol is not null && symbol.Head != head)
        {
            symbol = symbol.NextInBucket;
        }

        return symbol;
    }

    private Symbol? FindLong(byte[] bytes, int start, int length)
    {
        int hash = HashOf(bytes, start, length);
        Symbol? symbol = buckets[hash & (buckets.Length - 1)];
        while (symbol is not null && !(symbol.Hash == hash && bytes.AsSpan(start, length).SequenceEqual(symbol.Utf8)))
        {
            symbol = symbol.NextInBucket;
        }

        return symbol;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Symbol? Add(SourceText source, int start, int end)
    {
        RequireLength(source, start, end);
        string text = source.StringAt(start, end - start);
        return XmlNames.IsName(text) ? Insert(source.Bytes, start, end - start, text) : null;
    }

    private Symbol Insert(byte[] bytes, int start, int length, string text)
    {
        if (++count > buckets.Length)
        {
            Grow();
        }

        Size += 300 + (4L * length);
        var head = new NameHead(Scan.Head(bytes, start, Math.Min(length, HeadSize)));
        var symbol = new Symbol(text, length, head, HashOf(bytes, start, length));
        Link(symbol);
        return symbol;
    }

    private void Link(Symbol symbol)
    {
        int bucket = symbol.Hash & (buckets.Length - 1);
        symbol.NextInBucket = buckets[bucket];
        buckets[bucket] = symbol;
    }

    private void Grow()
    {
        Symbol?[] old = buckets;
        buckets = new Symbol?[old.Length * 4];
        foreach (Symbol? chain in old)
        {
            for (Symbol? symbol = chain, next; symbol is not null; symbol = next)
            {
                next = symbol.NextInBucket;
                Link(symbol);
            }
        }
    }
}
