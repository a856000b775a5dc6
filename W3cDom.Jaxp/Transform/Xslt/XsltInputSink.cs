namespace W3cDom.Jaxp;

/// <summary>
/// Builds the tree that a stylesheet sees. As in the JDK, a Level 1 element is in no namespace there, and yet a copy of it keeps its
/// <c>xmlns</c> attribute. The engine would refuse that, so the attribute travels as the declaration of a reserved prefix.
/// </summary>
internal sealed class XsltInputSink(INode root) : TreeSink(root)
{
    /// <summary>The reserved prefix. Its namespace is this word and then the attribute's value, which may be empty.</summary>
    public const string Carrier = "level1-default";

    public override void StartElement(ResultTag tag) => base.StartElement(tag.IsLevel1 ? WithoutNamespace(tag) : tag);

    private static ResultTag WithoutNamespace(ResultTag tag) =>
        new(new ResultName(tag.Name.LocalName, string.Empty), [.. tag.Attributes.Select(Carry)]);

    private static ResultAttribute Carry(ResultAttribute attribute) =>
        attribute.Declares is "" ? ResultAttribute.Declaration(Carrier, Carrier + attribute.Value) : attribute;
}
