using System.Text;
using Microsoft.Extensions.Logging;

namespace W3cDom;

/// <summary>How a document is read, into a tree or by a pull reader.</summary>
public sealed record ParseOptions
{
    /// <summary>Whether names are resolved to namespaces. If not, the nodes are Level 1 nodes. True by default.</summary>
    public bool NamespaceAware { get; init; } = true;

    /// <summary>Whether entity references are replaced by their content, rather than kept as nodes. True by default.</summary>
    public bool ExpandEntityReferences { get; init; } = true;

    /// <summary>Whether CDATA sections become plain text, joined with the text around them.</summary>
    public bool Coalescing { get; init; }

    /// <summary>Whether comments are left out. The text on both sides of one is joined.</summary>
    public bool IgnoreComments { get; init; }

    /// <summary>Whether whitespace is left out of elements that the DTD declares to hold only elements.</summary>
    public bool IgnoreElementContentWhitespace { get; init; }

    /// <summary>What becomes of whitespace in text, with or without a DTD. It is kept by default.</summary>
    public WhitespaceMode Whitespace { get; init; }

    /// <summary>Whether the named character references of HTML5, such as <c>&amp;nbsp;</c>, work without being declared.</summary>
    public bool HtmlEntities { get; init; }

    /// <summary>Whether the document is checked against its DTD. See <see cref="XmlValidationException"/>.</summary>
    public bool Validate { get; init; }

    /// <summary>Gets each validity error as it is found. With a handler, an invalid document loads instead of throwing.</summary>
    public Action<XmlDiagnostic>? ValidationHandler { get; init; }

    /// <summary>Whether ill-formed XML is mended instead of refused. Each repair is listed in the diagnostics.</summary>
    public bool Recover { get; init; }

    /// <summary>
    /// Whether <see cref="XmlPullReader"/> reads a sequence of root elements or of whole documents, as a log or a socket has them.
    /// A tree has one root, so <c>DOMParser</c> refuses a second all the same.
    /// </summary>
    public bool MultipleRoots { get; init; }

    /// <summary>
    /// Whether any doctype is an error, which <see cref="Recover"/> does not mend. For formats that forbid one, such as SOAP.
    /// </summary>
    public bool RefuseDoctype { get; init; }

    /// <summary>The encoding, where it is known from outside. It overrides the declaration, but not a byte order mark.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The document's URI, from which relative system identifiers start. Loading from a path supplies it.</summary>
    public string? BaseUri { get; init; }

    /// <summary>Opens external DTDs and entities. Without one, nothing but the document itself is ever read.</summary>
    public IEntityResolver? Resolver { get; init; }

    /// <summary>Whether each node of the tree keeps the line and column where it starts.</summary>
    public bool KeepPositions { get; init; }

    /// <summary>
    /// Whether the document remembers how it was written, so that saving it changes only what was edited. The tree is the same
    /// either way, and a pull reader is not affected.
    /// </summary>
    public bool KeepFormatting { get; init; }

    /// <summary>The <see cref="ProcessingOptions"/> of the document that is made.</summary>
    public ProcessingOptions ProcessingOptions { get; init; }

    /// <summary>Gets warnings, repairs and the detail behind errors, from the parser and later from the document.</summary>
    public ILogger? Logger { get; init; }

    /// <summary>How deeply elements may nest. 10,000 by default.</summary>
    public int MaxDepth { get; init => field = NotNegative(value); } = 10_000;

    /// <summary>How many attributes one element may have. 100,000 by default.</summary>
    public int MaxAttributes { get; init => field = NotNegative(value); } = 100_000;

    /// <summary>How many characters a name may have. 50,000 by default.</summary>
    public int MaxNameLength { get; init => field = NotNegative(value); } = 50_000;

    /// <summary>How many bytes entities and attribute defaults may add to a document in all. 1 GiB by default.</summary>
    public long MaxEntityExpansion { get; init => field = NotNegative(value); } = 1L << 30;

    /// <summary>
    /// How many bytes entities and attribute defaults may add for each byte read, beyond the first 16 MiB. 20 by default.
    /// </summary>
    public int MaxEntityExpansionRatio { get; init => field = NotNegative(value); } = 20;

    /// <summary>How many bytes a document that is loaded as a tree, or one external entity, may have. 1 GiB by default.</summary>
    public long MaxDocumentSize { get; init => field = NotNegative(value); } = 1L << 30;

    /// <summary>How many diagnostics are listed; one more then says that the list is cut short. 10,000 by default.</summary>
    public int MaxDiagnostics { get; init => field = NotNegative(value); } = 10_000;

    internal static ParseOptions Default { get; } = new();

    private static T NotNegative<T>(T value)
        where T : System.Numerics.INumberBase<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        return value;
    }
}
