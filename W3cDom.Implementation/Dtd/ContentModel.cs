namespace W3cDom.Dtd;

/// <summary>What an ELEMENT declaration allows between the tags.</summary>
internal sealed class ContentModel(ContentKind kind, string text)
{
    public ContentKind Kind => kind;

    /// <summary>The model as it is written, without whitespace.</summary>
    public string Text => text;

    /// <summary>For <see cref="ContentKind.Mixed"/>, the elements that may stand in the text.</summary>
    public HashSet<string>? MixedNames { get; init; }

    /// <summary>For <see cref="ContentKind.Children"/>, the pattern.</summary>
    public List<Particle>? Pattern { get; init; }
}
