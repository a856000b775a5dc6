using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>What Level 3 keeps for a node. It is made on demand, so the nodes that need none pay nothing.</summary>
internal sealed class NodeState
{
    private readonly Lazy<Guid> rank = new(Guid.NewGuid);
    private Configuration? configuration;

    /// <summary>Puts the tops of unconnected trees in an order that lasts.</summary>
    public Guid Rank => rank.Value;

    public OrderedDictionary<string, (object Data, UserDataCallback? Handler)>? UserData { get; set; }

    /// <summary>For a document.</summary>
    public bool StrictErrorChecking { get; set; } = true;

    /// <summary>For a document. Readers that race must agree on one.</summary>
    public Configuration ConfigurationOf(DocumentImpl document) =>
        LazyInitializer.EnsureInitialized(ref configuration, () => new Configuration(document));

    public static NodeState? Existing(NodeImpl node) => node.Attached<NodeState>();

    public static NodeState Of(NodeImpl node) => node.Attach<NodeState>();
}
