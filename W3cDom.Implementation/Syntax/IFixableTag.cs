namespace W3cDom.Syntax;

/// <summary>An element as <see cref="NamespaceFixUp"/> sees it. The prefix "" is the default namespace, and the URI "" is none.</summary>
internal interface IFixableTag
{
    /// <summary>How many names it has. The first is the element's, and the others are those of its attributes.</summary>
    int NameCount { get; }

    NodeName NameAt(int index);

    /// <summary>What a prefix means in the element, by its own declarations, those around it, and what has been applied.</summary>
    string UriOf(string prefix);

    /// <summary>A prefix, never "", that means this URI there; null if none does.</summary>
    string? PrefixOf(string uri);

    /// <summary>Makes up a prefix that means nothing there.</summary>
    string NewPrefix();

    /// <summary>Gives a name this prefix, which may be the one that it has, and declares that unless it means the URI already.</summary>
    void Apply(int index, string prefix, string uri);
}
