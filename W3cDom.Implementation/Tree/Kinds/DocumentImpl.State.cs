using System.Runtime.CompilerServices;
using Microsoft.Extensions.Logging;
using W3cDom.Dtd;

namespace W3cDom.Tree;

// What a document knows of its source, and what it keeps on behalf of its nodes.
internal sealed partial class DocumentImpl
{
    private DocumentTypeImpl? doctype;
    private ElementImpl? root;
    private ConditionalWeakTable<NodeImpl, NodeExtras>? extras;
    private RemovalWatchers? watchers;

    // Forgotten when the rules for names may have changed.
    private NameCache? names;

    internal Declarations? Declarations => doctype?.Declarations;

    internal XmlDecl? Declaration
    {
        get;
        set
        {
            field = value;
            names = null;
        }
    }

    internal bool IsXml11 => Declaration is { IsXml11: true };

    /// <summary>Where the document was loaded from.</summary>
    internal string? Uri { get; set; }

    /// <summary>The name of the encoding in which it was read.</summary>
    internal string? InputEncoding { get; set; }

    internal IReadOnlyList<XmlDiagnostic> Diagnostics { get; set; } = [];

    /// <summary>The line and column of each parsed node, by its row, if they were kept.</summary>
    internal List<(int Line, int Column)>? Positions { get; set; }

    /// <summary>The line and column of each end tag, by its element's row, if they were kept.</summary>
    internal Dictionary<int, (int Line, int Column)>? EndPositions { get; set; }

    /// <summary>The external entity that a node came from, for the outermost nodes of those whose references were replaced.</summary>
    internal ConditionalWeakTable<NodeImpl, string>? EntityUris { get; set; }

    /// <summary>False if it was parsed without namespaces, so that the colons in its names mean nothing.</summary>
    internal bool IsNamespaceAware { get; set; } = true;

    /// <summary>Whether it was parsed with its entity references replaced, as XML that is added later then is too.</summary>
    internal bool ExpandsReferences { get; set; }

    internal ILogger? Logger { get; set; }

    internal ProcessingOptions Options
    {
        get;
        set
        {
            field = value;
            names = null;
            Caches.Invalidate();
        }
    }

    /// <summary>Is told when one of this document's nodes has been cloned or imported.</summary>
    internal CopyListener? AfterCopy { get; set; }

    /// <summary>Is told when <see cref="INode.Normalize"/> has been called on one of this document's nodes.</summary>
    internal Action<NodeImpl>? AfterNormalize { get; set; }

    internal TreeCaches Caches { get; } = new();

    internal RemovalWatchers? ExistingWatchers => watchers;

    internal RemovalWatchers Watchers => LazyInitializer.EnsureInitialized(ref watchers, () => new RemovalWatchers());

    internal NameCache Names => names ??= new NameCache();

    internal NodeExtras ExtrasOf(NodeImpl node) => LazyInitializer.EnsureInitialized(ref extras, () => []).GetValue(node, _ => new NodeExtras());

    /// <summary>Takes over the extras of a node that comes from another document, and with them whoever listens for its copies.</summary>
    internal void TakeExtras(NodeImpl node, DocumentImpl from)
    {
        (extras ??= []).AddOrUpdate(node, from.ExtrasOf(node));
        from.extras!.Remove(node);
        AfterCopy ??= from.AfterCopy;
    }

    /// <summary>Whether an attribute of this name is an ID on any element, whatever the DTD says.</summary>
    internal bool IsIdEverywhere(string attributeName) =>
        attributeName == "xml:id" || (attributeName == "id" && (Options & ProcessingOptions.AssumeIds) != 0);

    internal override NodeImpl CopyAlone(DocumentImpl owner) => new DocumentImpl
    {
        Declaration = Declaration,
        Uri = Uri,
        InputEncoding = InputEncoding,
        Positions = Positions,
        EndPositions = EndPositions,
        IsNamespaceAware = IsNamespaceAware,
        ExpandsReferences = ExpandsReferences,
        Logger = Logger,
        Options = Options,
    };
}
