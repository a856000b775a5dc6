namespace W3cDom.Jaxp;

/// <summary>A start tag on its way to a result.</summary>
/// <param name="Name">The element's name.</param>
/// <param name="Attributes">Its attributes and the declarations that it needs, in the order in which they are written.</param>
/// <param name="IsLevel1">Whether the name came without a namespace, and has the one that the declarations give it.</param>
internal sealed record ResultTag(ResultName Name, IReadOnlyList<ResultAttribute> Attributes, bool IsLevel1 = false)
{
    public string? ValueOf(string name) => Attributes.FirstOrDefault(attribute => attribute.Name.Text == name).Value;
}
