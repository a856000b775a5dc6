using W3cDom.Loading;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>
/// Saves an edited document that keeps its formatting. What has not been edited, and stands under the same namespaces, is copied from
/// the source. Every other node goes through the one writer, with all of its checks and fix-up, and only then is the writer's plain
/// spelling exchanged for an old one that means the same. So the output reads back as the tree.
/// </summary>
internal sealed class KeptWriter
{
    private readonly DocumentImpl document;
    private readonly SourceFile source;
    private readonly KeptFormat format;
    private readonly MarkupWriter writer;
    private readonly TreeWriter nodes;
    private readonly SplicedText output;
    private readonly ValueSpeller values;
    private readonly TagSpeller tags;
    private readonly PrologSpeller prolog;
    private readonly Stack<OpenElement> open = [];

    public KeptWriter(DocumentImpl document, SourceFile source, KeptFormat format, MarkupWriter writer, SplicedText output)
    {
        (this.document, this.source, this.format, this.writer, this.output) = (document, source, format, writer, output);
        nodes = new TreeWriter(writer, document) { Finishes = true };
        values = new ValueSpeller(source, format, output);
        tags = new TagSpeller(source, output, values);
        prolog = new PrologSpeller(source, format, output, tags, values);
    }

    public void Write()
    {
        prolog.WriteDeclaration(TakePlain());
        for (NodeImpl? node = document.First; node is not null;)
        {
            NodeImpl? copied = TryCopy(node);
            NodeImpl? child = copied is null ? Enter(node) : null;
            node = child ?? Leave(copied ?? node);
        }

        nodes.Finish();
        prolog.WriteEnd();
    }

    private SourceSpan SpanOf(NodeImpl node) => format.CanUseSpans ? source.SpanOf(node) : default;

    // What the writer has written since the last call. It is good until the writer writes more.
    private ReadOnlySpan<byte> TakePlain()
    {
        ReadOnlySpan<byte> written = writer.Output.Written.Span;
        writer.Output.Length = 0;
        return written;
    }

    /// <summary>
    /// Copies a node that is as it was read, with the others of its run, and returns the last; null if that cannot be done.
    /// </summary>
    private NodeImpl? TryCopy(NodeImpl node)
    {
        if (!open.TryPeek(out OpenElement? parent) || !parent.CanCopy || !node.Has(NodeFlags.InPlace))
        {
            return null;
        }

        SourceSpan span = SpanOf(node);
        if (span.IsEmpty || span.Start < parent.TriedUpTo)
        {
            return null;
        }

        parent.TriedUpTo = span.End;
        output.Copy(source.SilentRunBefore(span.Start));
        NodeImpl? last = node.Has(NodeFlags.AsRead) ? node : null;
        for (int others = source.NodesSharingSpanOf(node) - 1; others > 0 && last is not null; others--)
        {
            last = last.Next is { } next && next.Has(NodeFlags.AsRead) && SpanOf(next) == span ? next : null;
        }

        if (last is not null)
        {
            output.CopyText(span);
            parent.OldTextAt = last is PlainTextImpl ? null : span.End;
        }

        return last;
    }

    /// <summary>Writes a node up to its content, and returns its first child if that is to be walked.</summary>
    private NodeImpl? Enter(NodeImpl node)
    {
        SourceSpan span = SpanOf(node);
        if (node.Parent == document)
        {
            prolog.WriteSpaceBefore(node, span);
        }

        NodeImpl? child = nodes.WriteAlone(node);
        ReadOnlySpan<byte> plain = TakePlain();
        if (node is PlainTextImpl)
        {
            values.Write(plain, OldText(span), TextContext.Text);
            return null;
        }

        if (node.Has(NodeFlags.InPlace) && !span.IsEmpty && open.TryPeek(out OpenElement? parent))
        {
            parent.OldTextAt = span.End;
        }

        switch (node)
        {
            case ElementImpl element:
                WriteStartTag(element, plain, TagParts.IsElement(span.In(source.Text)) ? span : default);
                break;
            case DocumentTypeImpl doctype:
                prolog.WriteDoctype(doctype, plain, span);
                break;
            case ProcessingInstructionImpl:
                WriteInstruction(plain, span);
                break;
            case EntityReferenceImpl:
                tags.CopyOrAdd(plain, span);
                break;
            default:
                values.Write(plain, span, TextContext.Literal);
                break;
        }

        if (node is ElementImpl && child is null)
        {
            WriteEndTag();
        }

        return child;
    }

    /// <summary>Ends each ancestor whose last child a node is, and returns the node to write next.</summary>
    private NodeImpl? Leave(NodeImpl node)
    {
        for (; node.Next is null && node.Parent != document; node = node.Parent!)
        {
            if (node.Parent is ElementImpl)
            {
                WriteEndTag();
            }
        }

        return node.Next;
    }

    // A new text node may stand for the text that was at its place, as after TextContent has been set or a text has been split.
    private SourceSpan OldText(SourceSpan own)
    {
        OpenElement parent = open.Peek();
        int? start = parent.OldTextAt;
        parent.OldTextAt = own.IsEmpty ? null : own.Start;
        SourceSpan old = !own.IsEmpty || start is not { } at
            ? own
            : new SourceSpan(at, at + Math.Max(source.Text[at..].IndexOf((byte)'<'), 0));

        // Where comments are dropped or CDATA sections joined, a run can hold them.
        return old.In(source.Text).Contains((byte)'<') ? default : old;
    }

    private void WriteStartTag(ElementImpl element, ReadOnlySpan<byte> plain, SourceSpan old)
    {
        var opened = new OpenElement();
        bool canCopy = open.TryPeek(out OpenElement? parent) ? parent.CanCopy : format.CanCopyContent;
        EmptyTagStyle? style = element.First is null ? format.Options.ChosenEmptyTags : EmptyTagStyle.StartAndEnd;
        open.Push(opened);
        if (old.IsEmpty)
        {
            tags.WriteNew(plain);
            CloseStartTag(opened, style ?? source.Habits.EmptyTagsFor(element.TagName));
            return;
        }

        bool keepsScope = tags.Rewrite(plain, old.Start, nodes.Dtd.For(element.QName)?.Declaration);
        TagParts tag = tags.Old;
        if (style is null || (style == EmptyTagStyle.StartAndEnd && !tag.ClosesItself))
        {
            output.Copy(tag.Space.Start, tag.End);
            opened.IsClosed = tag.ClosesItself;
        }
        else
        {
            // Whitespace that puts the end of the tag on a line of its own is layout. A mere space belongs to the old style.
            bool hasOwnLine = tag.Space.In(source.Text).ContainsAny((byte)'\n', (byte)'\r');
            output.Copy(hasOwnLine ? tag.Space : default);
            CloseStartTag(opened, hasOwnLine && style == EmptyTagStyle.SelfClosingWithSpace ? EmptyTagStyle.SelfClosing : style.Value);
        }

        if (!tag.ClosesItself)
        {
            opened.CanCopy = canCopy && keepsScope && element.Has(NodeFlags.InPlace);
            opened.OldTextAt = tag.End;
            opened.OldEndTag = old with { Start = source.Text[..old.End].LastIndexOf((byte)'<') };
        }
    }

    private void CloseStartTag(OpenElement element, EmptyTagStyle style)
    {
        element.IsClosed = style != EmptyTagStyle.StartAndEnd;
        output.Add(!element.IsClosed ? ">"u8 : style == EmptyTagStyle.SelfClosing ? "/>"u8 : " />"u8);
    }

    private void WriteEndTag()
    {
        OpenElement element = open.Pop();
        writer.EndElement();
        ReadOnlySpan<byte> plain = TakePlain();
        SourceSpan old = element.OldEndTag;
        if (element.IsClosed)
        {
            return;
        }

        if (old.IsEmpty)
        {
            output.Add(plain);
            return;
        }

        int nameEnd = TagParts.SkipSpaceBack(source.Text, old.End - 1);
        output.Copy(element.CanCopy ? source.SilentRunBefore(old.Start) : default);
        tags.CopyOrAdd(plain[..^1], old with { End = nameEnd });
        output.Copy(nameEnd, old.End);
    }

    // The writer puts one space after the target, where the source may have any whitespace.
    private void WriteInstruction(ReadOnlySpan<byte> plain, SourceSpan old)
    {
        int targetEnd = plain.IndexOf((byte)' ') is >= 0 and int space ? space : plain.Length - "?>".Length;
        int oldData = old.In(source.Text).StartsWith(plain[..targetEnd]) ? TagParts.SkipSpace(source.Text, old.Start + targetEnd) : 0;
        if (oldData <= old.Start + targetEnd)
        {
            tags.CopyOrAdd(plain, old);
            return;
        }

        output.Copy(old.Start, oldData);
        values.Write(plain[targetEnd..].TrimStart((byte)' '), old with { Start = oldData }, TextContext.Literal);
    }

    private sealed class OpenElement
    {
        /// <summary>Whether its children that are as they were read can be copied.</summary>
        public bool CanCopy { get; set; }

        /// <summary>The end of the last span whose copying was tried, so that a run of many nodes is looked through once.</summary>
        public int TriedUpTo { get; set; }

        /// <summary>Where the source's text begins that stood at the place of the next child, unless that has been used.</summary>
        public int? OldTextAt { get; set; }

        public SourceSpan OldEndTag { get; set; }

        /// <summary>Whether its start tag has closed itself.</summary>
        public bool IsClosed { get; set; }
    }
}
