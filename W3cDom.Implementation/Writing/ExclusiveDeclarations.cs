using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>
/// Chooses a start tag's declarations in the exclusive canonical form: a prefix is declared where a name uses it,
/// unless the tags around it in the output already say the same. An inclusive prefix counts as used by every tag.
/// </summary>
internal sealed class ExclusiveDeclarations(TagAttributes attributes, PrefixBindings scope, IEnumerable<string> inclusivePrefixes)
{
    // The scope has all that the tree declares, and this what the output does.
    private readonly PrefixBindings written = new();
    private readonly Stack<int> marks = [];

    private readonly string[] inclusive =
        [.. inclusivePrefixes.Select(prefix => prefix == SerializeOptions.DefaultPrefix ? string.Empty : prefix)];

    /// <summary>Replaces the declarations of a tag that has been fixed up. True if it must be written again.</summary>
    public bool Choose(NodeName element)
    {
        marks.Push(written.Mark);
        int given = attributes.Count;
        bool hadDeclarations = attributes.ImplyDeclarations();
        Use(element.WrittenPrefix ?? string.Empty);
        for (int i = 0; i < given; i++)
        {
            // An attribute without a prefix is in no namespace, so it does not use the default one.
            if (attributes[i].DeclaredPrefix is null && attributes[i].Name.WrittenPrefix is { Length: > 0 } prefix)
            {
                Use(prefix);
            }
        }

        foreach (string prefix in inclusive)
        {
            Use(prefix);
        }

        return hadDeclarations || attributes.Count > given;
    }

    public void EndElement() => written.Restore(marks.Pop());

    private void Use(string prefix)
    {
        string uri = scope.UriOf(prefix);
        if (written.UriOf(prefix) != uri)
        {
            written.Bind(prefix, uri);
            attributes.AddDeclaration(prefix, uri);
        }
    }
}
