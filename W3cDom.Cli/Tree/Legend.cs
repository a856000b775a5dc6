namespace W3cDom.Cli;

/// <summary>Gathers the signs that the rows use, so that only those are explained.</summary>
internal sealed class Legend
{
    public const string ChildMeaning = "A child: it is in ChildNodes, in this order.";
    public const string MemberMeaning = "Not a child: it is in Attributes, Entities or Notations.";

    private readonly OrderedDictionary<string, string> signs = [];
    private readonly HashSet<Note> notes = [];

    public bool HasMembers { get; private set; }

    /// <summary>The signs that are plain text, each with its meaning.</summary>
    public IReadOnlyDictionary<string, string> Signs => signs;

    public IEnumerable<Note> Notes => Note.All.Where(notes.Contains);

    public void Add(OutlineRow row, NodeLabel label)
    {
        HasMembers |= row.Link == Link.Member;
        notes.UnionWith(label.Notes);
        if (label.Namespace is not null)
        {
            signs.TryAdd("{…}", "The NamespaceURI of the name before it.");
        }

        if (row.Fold is not null)
        {
            signs.TryAdd("[+N]", "The node lies N levels deeper than it is drawn.");
        }
    }
}
