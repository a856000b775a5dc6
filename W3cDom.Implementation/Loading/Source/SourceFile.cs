using System.Text;
using W3cDom.Dtd;
using W3cDom.Tree;

namespace W3cDom.Loading;

/// <summary>
/// <see cref="ParseOptions.KeepFormatting"/>: the input of a document as it came, and where its nodes were in it. It never changes, so
/// threads and clones share it. What only saving an edited document needs is made then.
/// </summary>
internal sealed class SourceFile
{
    /// <summary>The input. A string is kept in UTF-8.</summary>
    public required byte[] Bytes { get; init; }

    public required Encoding Encoding { get; init; }

    public required int MarkLength { get; init; }

    public required bool WasString { get; init; }

    public required XmlDecl? Declaration { get; init; }

    /// <summary>The DTD as it was read, without what has been added since.</summary>
    public required Declarations? Dtd { get; init; }

    /// <summary>False if an option may have left out or changed a part of the input, so that no stretch of it is sure to be true.</summary>
    public required bool IsFaithful { get; init; }

    public required SourceMap Map { private get; init; }

    public bool HasDoctype => !Map.Doctype.IsEmpty;

    public bool IsXml11 => Declaration is { IsXml11: true };

    /// <summary>The input in UTF-8, without its byte order mark, and with its line ends as they were.</summary>
    public ReadOnlySpan<byte> Text => Encoding.CodePage == Encoding.UTF8.CodePage ? Bytes.AsSpan(MarkLength) : Transcoded;

    /// <summary>The line end that new nodes get.</summary>
    public string NewLine => field ??= LineEnds.UsualIn(Text);

    public bool HasLines => Text.ContainsAny((byte)'\n', (byte)'\r');

    public Habits Habits => field ??= new Habits(this);

    /// <summary>The spans of all nodes, in document order.</summary>
    public IEnumerable<SourceSpan> Spans
    {
        get
        {
            for (int row = 0; row < Map.Count; row++)
            {
                yield return Ends.InSource(Map[row]);
            }
        }
    }

    private byte[] Transcoded => field ??= Encoding.UTF8.GetBytes(Encoding.GetString(Bytes.AsSpan(MarkLength)));

    private LineEnds Ends => field ??= new LineEnds(Text, IsXml11);

    /// <summary>Where in <see cref="Text"/> a node, or the node that it is a clone of, was read.</summary>
    public SourceSpan SpanOf(NodeImpl node) => Ends.InSource(MapSpanOf(node));

    /// <summary>How many nodes were made of this node's span.</summary>
    public int NodesSharingSpanOf(NodeImpl node) => Map.NodesInRunAt(MapSpanOf(node).Start);

    /// <summary>The references to empty entities that stood right before a node, or before an element's end tag.</summary>
    public SourceSpan SilentRunBefore(int offset) => HasDoctype ? Ends.InSource(Map.SilentRunBefore(Ends.AsTokenized(offset))) : default;

    private SourceSpan MapSpanOf(NodeImpl node) => node.Has(NodeFlags.FromSource) ? Map[node.RowIndex] : default;
}
