using System.Text;
using W3cDom.Loading;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>
/// Keeps what stands outside the root and is no node, or is more than its node tells: declaration, doctype and whitespace.
/// </summary>
internal sealed class PrologSpeller(SourceFile source, KeptFormat format, SplicedText output, TagSpeller tags, ValueSpeller values)
{
    private byte[] NewLine => field ??= source.HasLines ? Encoding.ASCII.GetBytes(format.Plain.NewLine) : [];

    /// <param name="plain">What the writer starts with: a byte order mark, a declaration, both or nothing.</param>
    public void WriteDeclaration(ReadOnlySpan<byte> plain)
    {
        plain = format.Plain.HasByteOrderMark ? plain["\uFEFF"u8.Length..] : plain;
        if (format.KeepsDeclaration)
        {
            output.Copy(0, source.Declaration is null ? 0 : source.Text.IndexOf((byte)'>') + 1);
        }
        else if (format.Plain.Declaration is not null && source.Declaration is not null && !format.Plain.DeclaresWithApostrophes)
        {
            tags.Rewrite(plain, 0, null);
            output.Copy(tags.Old.Space.Start, tags.Old.End);
        }
        else if (format.Plain.Declaration is not null)
        {
            output.Add(plain);
        }
    }

    /// <summary>A node at the top owns the whitespace before it, for as long as it is in its place.</summary>
    public void WriteSpaceBefore(NodeImpl node, SourceSpan span)
    {
        bool isFirst = output.Written.IsEmpty;
        int start = TagParts.SkipSpaceBack(source.Text, span.Start);
        if (node.Has(NodeFlags.InPlace) && !span.IsEmpty && isFirst == (start == 0))
        {
            output.Copy(start, span.Start);
        }
        else if (!isFirst)
        {
            output.Add(NewLine);
        }
    }

    /// <summary>Nothing of a doctype can change but that declarations are added to its subset.</summary>
    public void WriteDoctype(DocumentTypeImpl doctype, ReadOnlySpan<byte> plain, SourceSpan old)
    {
        if (old.IsEmpty)
        {
            output.Add(plain);
        }
        else if (doctype.InternalSubset == source.Dtd!.InternalSubset)
        {
            output.Copy(old);
        }
        else if (source.Dtd.InternalSubset is null)
        {
            output.Copy(old.Start, old.End - 1);
            output.Add(plain[(SubsetIn(plain).Start - " [".Length)..]);
        }
        else
        {
            (int start, int end) = SubsetIn(old.In(source.Text));
            output.Copy(old.Start, old.Start + start);
            values.Write(SubsetIn(plain).In(plain), new SourceSpan(old.Start + start, old.Start + end), TextContext.Literal);
            output.Copy(old.Start + end, old.End);
        }
    }

    public void WriteEnd()
    {
        int length = source.Text.Length;
        output.Copy(format.CanUseSpans ? TagParts.SkipSpaceBack(source.Text, length) : length, length);
    }

    // The identifiers before the subset can hold brackets too.
    private static SourceSpan SubsetIn(ReadOnlySpan<byte> doctype)
    {
        int at = 0;
        while (doctype[at] != '[')
        {
            bool opensLiteral = doctype[at] is (byte)'"' or (byte)'\'';
            at += opensLiteral ? doctype[(at + 1)..].IndexOf(doctype[at]) + 2 : 1;
        }

        return new SourceSpan(at + 1, doctype.LastIndexOf((byte)']'));
    }
}
