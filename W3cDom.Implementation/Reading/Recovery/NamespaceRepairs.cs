using System.Text;
using W3cDom.Dtd;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>
/// Reports a start tag that breaks Namespaces in XML. Under recovery it mends the tag, and remembers the DTD's defaults that would
/// bring a fault back when the saved document is read.
/// </summary>
internal sealed class NamespaceRepairs(TextWindow window, SymbolTable symbols, AttributeList attributes)
{
    private const string UndeclaredNamespace = "urn:x-undeclared:";

    /// <summary>The defaults that recovery had to drop, by the name of their element; null if there were none.</summary>
    public Dictionary<string, HashSet<string>>? DroppedDefaults { get; private set; }

    /// <summary>The name that stands in for one that <see cref="MendName"/> has reported.</summary>
    public static NodeName Unqualified(Symbol name, string? uri) => NodeName.InNamespace(uri, name.Text.Replace(':', '_'));

    /// <summary>For a name that is not a qualified name, or that of an element with the prefix "xmlns".</summary>
    public void MendName(Symbol name, int at)
    {
        Fault fault = name.Prefix is null
            ? MarkupRules.NotQualified(name.Text)
            : new(InvalidNamespace, $"{Display.Tag(name.Text)} has the prefix \"xmlns\", which no element may have. Rename it.");
        window.Mend(at, fault, "Its colons were replaced by '_'.");
    }

    /// <summary>Gives the tag a declaration for the unbound prefix of a name, and returns its index.</summary>
    public int SupplyDeclaration(Symbol name, string prefix, int at)
    {
        string declaration = XmlNamespaces.DeclarationName(prefix);
        string uri = UndeclaredNamespace + prefix;
        string cause = $"the prefix {Display.Quote(prefix)} of {Display.Quote(name.Text)} is not declared. "
            + $"Add {Display.Text(declaration)}=\"…\" to this element or one around it.";
        window.Mend(at, new Fault(UnboundPrefix, cause), $"It was bound to {Display.Quote(uri)}.");

        // In XML 1.1 this very tag may have undeclared the prefix. Then the new value takes the place of the empty one.
        return attributes.SupplyOrReplace(symbols.Intern(declaration), Encoding.UTF8.GetBytes(uri));
    }

    /// <summary>For a declaration that is not allowed, which the caller leaves out. Its default may be added in its place.</summary>
    public void DropDeclaration(in AttributeToken attribute, string why, ElementDecl? element)
    {
        Mend(attribute, new Fault(InvalidNamespace, $"{why}. Remove this declaration."), "It was dropped.");
        AttributeList.Forget(attribute.Symbol);
        if (attribute.IsDefaulted)
        {
            WithdrawDefault(element, attribute.Symbol);
        }
        else if (DefaultOf(element, attribute.Symbol) is { } value)
        {
            // Whoever reads the saved document will get the default in place of the dropped declaration.
            attributes.Supply(attribute.Symbol, Encoding.UTF8.GetBytes(value), isDefault: true);
        }
    }

    /// <summary>For an attribute with the namespace and local name of an earlier one, which the caller leaves out.</summary>
    public void DropClash(in AttributeToken attribute, ElementDecl? element)
    {
        string name = Display.Quote(attribute.Symbol.Text);
        string value = Display.Quote(attributes.StringOf(attribute));
        string cause = $"the attribute {name} has the same local name and namespace as another on this element. Remove one.";
        Mend(attribute, new Fault(DuplicateAttribute, cause), $"Its value, {value}, was dropped.");
        WithdrawDefault(element, attribute.Symbol);
    }

    private static string? DefaultOf(ElementDecl? element, Symbol attribute) => element?.FindAttribute(attribute.Text)?.DefaultValue;

    private void Mend(in AttributeToken attribute, Fault fault, string repair)
    {
        string? origin = attribute.IsDefaulted ? $"(It is the DTD's default for {Display.Quote(attribute.Symbol.Text)}.)" : null;
        window.Mend(attribute.Position, fault.WithNote(origin), repair);
    }

    private void WithdrawDefault(ElementDecl? element, Symbol attribute)
    {
        if (element is not null && DefaultOf(element, attribute) is not null)
        {
            DroppedDefaults ??= [];
            DroppedDefaults.TryAdd(element.Name, []);
            DroppedDefaults[element.Name].Add(attribute.Text);
        }
    }
}
