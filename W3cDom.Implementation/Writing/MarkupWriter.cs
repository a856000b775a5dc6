using System.Runtime.CompilerServices;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>
/// The one writer, under both the serializer and the streaming API. It puts XML into <see cref="Output"/> and does no I/O.
/// It throws <see cref="XmlWriteException"/> for what a parser would not read back the same, and is of no use after that.
/// Callers vouch that names are Names, and that attributes come straight after their start tag.
/// </summary>
internal sealed partial class MarkupWriter : IDisposable
{
    private readonly Escaper escaper;
    private readonly StartTag tag;
    private readonly byte[]? indent;
    private (NodeName Name, int ScopeMark)[] open = new (NodeName, int)[16];

    // Content at this depth and below is left as it is; above it, each node gets a line of its own.
    private int keepFrom;
    private bool hasContent;

    /// <summary>Starts the output with its byte order mark and declaration.</summary>
    /// <param name="isDocument">True to demand one root element, false to allow any content at the top.</param>
    /// <param name="inLines">Whether the nodes at the top stand on lines of their own even without indentation.</param>
    public MarkupWriter(OutputFormat format, bool isDocument, bool inLines)
    {
        Format = format;
        IsDocument = isDocument;
        escaper = new Escaper(Output, format);
        tag = new StartTag(Output, escaper, format, Scope);
        indent = format.Options.Indent is { } text ? Encoding.ASCII.GetBytes(text) : null;
        keepFrom = indent is not null ? int.MaxValue : inLines ? 1 : 0;
        if (format.HasByteOrderMark)
        {
            Output.Append("\uFEFF"u8);
        }

        if (format.Declaration is { } declaration)
        {
            string written = declaration.ToString();
            Output.AppendAscii(format.DeclaresWithApostrophes ? written.Replace('"', '\'') : written);
            hasContent = true;
        }
    }

    public OutputFormat Format { get; }

    public bool IsDocument { get; }

    public OutputBuffer Output { get; } = new();

    public PrefixBindings Scope { get; } = new();

    /// <summary>How many elements are open.</summary>
    public int Depth { get; private set; }

    public bool HasRoot { get; private set; }

    /// <summary>Whether attributes can still be added.</summary>
    public bool InStartTag { get; private set; }

    /// <summary>Whether the next node would get a line of its own.</summary>
    public bool IsIndenting => Depth < keepFrom;

    public bool ShouldFlush => Output.IsFull && !InStartTag && (Format.ToBytes || FeedsTextWriter);

    /// <summary>Whether characters are handed on piece by piece. A string is made of the whole output at once.</summary>
    public bool FeedsTextWriter { get; set; }

    /// <inheritdoc cref="TagFixUp.NamespaceAware"/>
    public bool NamespaceAware { get => tag.FixUp.NamespaceAware; set => tag.FixUp.NamespaceAware = value; }

    /// <inheritdoc cref="TagFixUp.OuterNamespaces"/>
    public Func<string, string?>? OuterNamespaces { get => tag.FixUp.OuterNamespaces; set => tag.FixUp.OuterNamespaces = value; }

    public void StartElement(NodeName name)
    {
        if (Depth == 0)
        {
            HasRoot = HasRoot && IsDocument
                ? throw XmlWriteException.For(
                    XmlWriteErrorCode.Misplaced,
                    Display.Tag(name.Text),
                    "a document has one root element, and that has been written. Put both in another")
                : true;
        }

        BeforeMarkup();
        if (Depth == open.Length)
        {
            Array.Resize(ref open, Depth * 2);
        }

        open[Depth++] = (name, Scope.Mark);
        InStartTag = true;
        hasContent = false;
        tag.Begin(name);
    }

    public void Attribute(NodeName name, ReadOnlySpan<char> value)
    {
        StartAttribute(name);
        AttributeText(value);
        EndAttribute();
    }

    /// <summary>Writes an attribute from a parser, which has checked that the tag has no other of that name.</summary>
    public void ParsedAttribute(NodeName name, ReadOnlySpan<byte> value)
    {
        tag.BeginAttribute(name, knownUnique: true);
        escaper.Write(value, TextContext.Attribute);
        EndAttribute();
    }

    /// <summary>Takes account of an attribute that the DTD will supply. It is written only if fix-up has to change it.</summary>
    public void ImpliedAttribute(NodeName name, ReadOnlySpan<char> value)
    {
        Attribute(name, value);
        tag.ImplyLast();
    }

    public void StartAttribute(NodeName name) => tag.BeginAttribute(name, knownUnique: false);

    public void AttributeText(ReadOnlySpan<char> text) => escaper.Write(text, TextContext.Attribute);

    public void AttributeText(ReadOnlySpan<byte> utf8) => escaper.Write(utf8, TextContext.Attribute);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndAttribute()
    {
        tag.EndAttribute();
        if (IsIndenting && tag.JustPreservedSpace)
        {
            KeepWhitespace();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CloseStartTag()
    {
        if (InStartTag)
        {
            FinishStartTag();
            Output.Append('>');
        }
    }

    public void EndElement()
    {
        if (InStartTag && Format.Options.EmptyTags != EmptyTagStyle.StartAndEnd)
        {
            FinishStartTag();
            Output.Append(Format.Options.EmptyTags == EmptyTagStyle.SelfClosing ? "/>"u8 : " />"u8);
        }
        else
        {
            CloseStartTag();
            if (IsIndenting && hasContent)
            {
                StartLine(Depth - 1);
            }

            byte[] name = open[Depth - 1].Name.Utf8;
            Span<byte> to = Output.Extend(name.Length + 3);
            to[0] = (byte)'<';
            to[1] = (byte)'/';
            name.CopyTo(to[2..]);
            to[^1] = (byte)'>';
        }

        if (keepFrom == Depth && indent is not null)
        {
            keepFrom = int.MaxValue;
        }

        Scope.Restore(open[--Depth].ScopeMark);
        tag.FixUp.Exclusive?.EndElement();
        hasContent = true;
    }

    /// <summary>Adds no whitespace to the rest of the open element, or to anything in it.</summary>
    public void KeepWhitespace() => keepFrom = Math.Min(keepFrom, Depth);

    public void Text(ReadOnlySpan<char> text)
    {
        if (Depth == 0 && IsDocument && XmlChars.IsWhitespace(text))
        {
            WhitespaceOutsideRoot(text);
            return;
        }

        BeforeText();
        escaper.Write(text, TextContext.Text);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Text(ReadOnlySpan<byte> utf8)
    {
        BeforeText();
        escaper.Write(utf8, TextContext.Text);
    }

    /// <summary>Checks that the output is complete, and ends the last line of a file that is laid out in lines.</summary>
    public void Finish()
    {
        if (IsDocument && !HasRoot)
        {
            throw XmlWriteException.For(XmlWriteErrorCode.MissingRoot, "the document", "it has no root element. Add one");
        }

        if (IsIndenting && hasContent && Format.ToBytes && !Format.Options.Canonical)
        {
            Output.Append(escaper.NewLine);
        }
    }

    public void Dispose()
    {
        escaper.Dispose();
        Output.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FinishStartTag()
    {
        tag.Finish(ref open[Depth - 1].Name);
        InStartTag = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeforeMarkup()
    {
        CloseStartTag();
        if (IsIndenting && (hasContent || Depth > 0))
        {
            StartLine(Depth);
        }

        hasContent = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeforeText()
    {
        if (Depth == 0 && IsDocument)
        {
            throw XmlWriteException.For(XmlWriteErrorCode.Misplaced, "the text", "it stands outside the root element. Put it inside");
        }

        CloseStartTag();
        KeepWhitespace();
    }

    // A reference cannot stand here, and a parser does not report this whitespace anyway.
    private void WhitespaceOutsideRoot(ReadOnlySpan<char> text) => Literal(IsIndenting ? null : text.ToString().ReplaceLineEndings("\n"));

    private void StartLine(int depth)
    {
        Output.Append(escaper.NewLine);
        for (int i = 0; i < depth; i++)
        {
            Output.Append(indent);
        }
    }
}
