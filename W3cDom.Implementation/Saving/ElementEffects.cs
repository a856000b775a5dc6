using W3cDom.Dtd;
using W3cDom.Syntax;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>The attributes that the DTD in the output gives to one type of element.</summary>
internal sealed class ElementEffects(ElementDecl declaration)
{
    // The defaults that the writer has to know of: namespace declarations, xml:space, and other names with a prefix.
    private readonly Default[] weighty =
    [
        .. declaration.Defaults
            .Where(attribute => attribute.Name == "xmlns" || attribute.Name.Contains(':'))
            .Select(attribute => new Default(new NodeName(attribute.Name), attribute.DefaultValue!)),
    ];

    public ElementDecl Declaration => declaration;

    /// <summary>Leaves an unspecified attribute to the DTD, if that does supply it.</summary>
    public bool TrySupply(MarkupWriter writer, NodeName name, string value)
    {
        bool supplied = declaration.FindAttribute(name.Text)?.DefaultValue == value;
        if (supplied && weighty.Length > 0 && name.Text.Contains(':') && XmlNamespaces.DeclaredPrefix(name.Text) is null)
        {
            writer.ImpliedAttribute(name, value);
        }

        return supplied;
    }

    /// <summary>
    /// Tells the writer of the default declarations, which yield to written ones, and of prefixed defaults that the node lacks.
    /// </summary>
    /// <param name="element">Null for a row, to which the parser has given all of its defaults.</param>
    public void ImplyMissing(MarkupWriter writer, ElementImpl? element)
    {
        foreach ((NodeName name, string value) in weighty)
        {
            bool declares = XmlNamespaces.DeclaredPrefix(name.Text) is not null;
            if (declares || (element is not null && element.FindAttributeValue(name.Text) is null))
            {
                writer.ImpliedAttribute(name, value);
            }
        }
    }

    private sealed record Default(NodeName Name, string Value);
}
