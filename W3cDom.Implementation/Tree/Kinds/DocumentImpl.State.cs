using System.Runtime.CompilerServices;
using Microsoft.Extensions.Logging;
using W3cDom.Dtd;

namespace W3cDom.Tree;

// What a document knows of its source, and what it keeps on behalf of its nodes.
internal sealed partial class DocumentImpl
{
    private DocumentTypeImpl? doctype;
    private ElementImpl? root;
    private ChangeChannel? channel;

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
            channel?.Announce(Change.IdsChanged(this));
        }
    }

    /// <summary>Where changes are announced. Null while nothing listens.</summary>
    internal ChangeChannel? Channel => channel;

    /// <summary>Goes up whenever a child comes or goes, or an element is renamed. It serves what is too short-lived to listen.</summary>
    internal long Version { get; private set; }

    internal NameCache Names => names ??= new NameCache();

    /// <inheritdoc cref="ChangeChannel.Listener{T}"/>
    internal T Listener<T>()
        where T : class, IChangeListener, new() => OpenChannel().Listener<T>();

    /// <summary>The channel, which is made if there is none. Readers that race get the same.</summary>
    internal ChangeChannel OpenChannel() => LazyInitializer.EnsureInitialized(ref channel, () => new ChangeChannel());

    internal void CountEdit() => Version++;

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
