using System.Text;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

// Namespaces in XML: a tag's declarations come into force, and then its names are resolved.
internal sealed partial class Tokenizer
{
    private const string UndeclaredNamespace = "urn:x-undeclared:";

    private HashSet<(string? Uri, string? LocalName)>? expandedNames;

    /// <summary>The defaults that recovery had to drop, by the name of their element; null if there were none.</summary>
    public Dictionary<string, HashSet<string>>? DroppedDefaults { get; private set; }

    // Returns whether the element's name will need no second look while the bindings stay as they are.
    private bool ResolveNames(Symbol element)
    {
        if (!options.NamespaceAware)
        {
            foreach (ref readonly AttributeToken attribute in Attributes)
            {
                attribute.Symbol.AsAttribute ??= attribute.Symbol.AsLevel1;
                attribute.Symbol.AttributeIsPlainUntil = long.MaxValue;
            }

            element.AsElement ??= element.AsLevel1;
            return true;
        }

        DeclareNamespaces();
        bool isSound = RequireQualified(element, tokenStart, isElement: true);
        element.AsElement = isSound ? NameElement(element) : Unqualified(element, Namespaces.Default.Uri);
        bool mayClash = Namespaces.HasAliases;
        for (int i = 0; i < attributeCount; i++)
        {
            mayClash |= attributes[i].Symbol.AttributeIsPlainUntil < Namespaces.Epoch && !NameAttribute(attributes[i]);
        }

        if (mayClash && attributeCount > 1)
        {
            DropClashingAttributes();
        }

        return isSound;
    }

    private NodeName NameElement(Symbol element) =>
        element.Prefix is not { Prefix: not "xmlns" } prefix ? element.AsElement! : element.AsElement = Namespaces.NameOf(element, prefix.Uri, element.AsElement);

    // False if the name had to be mended.
    private bool NameAttribute(AttributeToken attribute)
    {
        Symbol symbol = attribute.Symbol;
        if (!RequireQualified(symbol, attribute.Position, isElement: false))
        {
            symbol.AsAttribute = Unqualified(symbol, null);
            return false;
        }

        // The default namespace does not apply to attributes.
        bool hasPrefix = symbol.Prefix != Namespaces.Default;
        symbol.AsAttribute = Namespaces.NameOf(symbol, symbol.Declares is not null ? XmlNamespaces.Xmlns : hasPrefix ? symbol.Prefix!.Uri : null, symbol.AsAttribute);
        symbol.AttributeIsPlainUntil = symbol.Declares is not null ? 0 : !hasPrefix ? long.MaxValue : Namespaces.HasAliases ? 0 : Namespaces.Epoch;
        return true;
    }

    private void DeclareNamespaces()
    {
        int kept = 0;
        for (int i = 0; i < attributeCount; i++)
        {
            ref readonly AttributeToken attribute = ref attributes[i];
            if (attribute.Symbol.AttributeIsPlainUntil > 0 || TryDeclare(attribute))
            {
                attributes[kept++] = attribute;
            }
            else if (attribute.IsDefaulted)
            {
                WithdrawDefault(attribute.Symbol);
            }
            else if (DefaultOf(attribute.Symbol) is { } value)
            {
                // Whoever reads the saved document will get the default in place of the dropped declaration.
                AddSupplied(attribute.Symbol, Encoding.UTF8.GetBytes(value), isDefault: true);
            }
        }

        attributeCount = kept;
    }

    // False if the attribute is a declaration that is not allowed.
    private bool TryDeclare(in AttributeToken attribute)
    {
        Symbol symbol = attribute.Symbol;
        if (symbol.Declares is null && XmlNamespaces.DeclaredPrefix(symbol.Text) is { } declared && XmlNames.HasQualifiedForm(symbol.Text))
        {
            symbol.Declares = Namespaces.Of(declared);
        }

        if (symbol.Declares is not { } prefix)
        {
            return true;
        }

        string uri = Namespaces.InternUri(ValueOf(attribute));
        if (XmlNamespaces.WhyNotBindable(prefix.Prefix ?? string.Empty, uri, input.IsXml11) is { } fault)
        {
            MendAttribute(attribute, InvalidNamespace, fault + ". Remove this declaration.", "It was dropped.");
            symbol.LastTag = 0;
            return false;
        }

        Namespaces.Declare(prefix, uri, Level);
        return true;
    }

    // Checks that a name is a qualified name whose prefix is bound. False if it cannot be used as it stands.
    private bool RequireQualified(Symbol symbol, int at, bool isElement)
    {
        if (symbol.Prefix is null && XmlNames.HasQualifiedForm(symbol.Text))
        {
            symbol.Prefix = Namespaces.Of(symbol.Text.AsSpan(0, Math.Max(0, symbol.Text.IndexOf(':'))));
        }

        if (symbol.Prefix is null || (isElement && symbol.Prefix.Prefix == "xmlns"))
        {
            Fault fault = symbol.Prefix is null ? MarkupRules.NotQualified(symbol.Text) : new(InvalidNamespace, $"{Display.Tag(symbol.Text)} has the prefix \"xmlns\", which no element may have. Rename it.");
            Mend(at, fault, "Its colons were replaced by '_'.");
            return false;
        }

        if (symbol.Prefix is { Prefix: { } prefix, Uri: null } && !allowsUnboundPrefixes)
        {
            string declaration = XmlNamespaces.DeclarationName(prefix);
            byte[] uri = Encoding.UTF8.GetBytes(UndeclaredNamespace + prefix);
            Mend(
                at,
                UnboundPrefix,
                $"the prefix {Display.Quote(prefix)} of {Display.Quote(symbol.Text)} is not declared. Add {Display.Text(declaration)}=\"…\" to this element or one around it.",
                $"It was bound to {Display.Quote(UndeclaredNamespace + prefix)}.");
            SupplyDeclaration(symbols.Intern(declaration), uri);
        }

        return true;
    }

    private void SupplyDeclaration(Symbol name, byte[] uri)
    {
        // In XML 1.1 this very tag may have undeclared the prefix. Then the new value takes the place of the empty one.
        int index = name.LastTag == tagNumber ? Array.FindIndex(attributes, attribute => attribute.Symbol == name) : attributeCount;
        AddSupplied(name, uri, isDefault: false);
        attributes[index] = attributes[attributeCount - 1];
        attributeCount = Math.Max(index + 1, attributeCount - 1);
        TryDeclare(attributes[index]);
    }

    private static NodeName Unqualified(Symbol symbol, string? uri) => NodeName.InNamespace(uri, symbol.Text.Replace(':', '_'));

    private void DropClashingAttributes()
    {
        expandedNames = expandedNames is { Count: < 64 } ? expandedNames : [];
        expandedNames.Clear();
        int kept = 0;
        foreach (ref readonly AttributeToken attribute in Attributes)
        {
            if (expandedNames.Add((attribute.Name.NamespaceURI, attribute.Name.LocalName)) || (allowsUnboundPrefixes && attribute.Name.NamespaceURI is null))
            {
                attributes[kept++] = attribute;
            }
            else
            {
                string fault = $"the attribute {Display.Quote(attribute.Symbol.Text)} has the same local name and namespace as another on this element. Remove one.";
                MendAttribute(attribute, DuplicateAttribute, fault, $"Its value, {Display.Quote(Encoding.UTF8.GetString(ValueOf(attribute)))}, was dropped.");
                WithdrawDefault(attribute.Symbol);
            }
        }

        attributeCount = kept;
    }

    private void MendAttribute(in AttributeToken attribute, XmlParseErrorCode code, string fault, string repair) =>
        Mend(attribute.Position, code, attribute.IsDefaulted ? $"{fault} (It is the DTD's default for {Display.Quote(attribute.Symbol.Text)}.)" : fault, repair);

    private string? DefaultOf(Symbol attribute) => Declarations?.FindElement(open[Level].Symbol.Text)?.FindAttribute(attribute.Text)?.DefaultValue;

    // Otherwise the default would bring the fault back when the saved document is read.
    private void WithdrawDefault(Symbol attribute)
    {
        if (DefaultOf(attribute) is not null)
        {
            string element = open[Level].Symbol.Text;
            (DroppedDefaults ??= []).TryAdd(element, []);
            DroppedDefaults[element].Add(attribute.Text);
        }
    }
}
