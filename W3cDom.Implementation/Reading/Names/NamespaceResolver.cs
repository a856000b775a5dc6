using System.Runtime.CompilerServices;
using System.Text;
using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>Namespaces in XML: a start tag's declarations come into force, and then its names are resolved.</summary>
internal sealed class NamespaceResolver(TextWindow window, SymbolTable symbols, AttributeList attributes, bool namespaceAware)
{
    private HashSet<(string? Uri, string? LocalName)>? expandedNames;
    private NamespaceRepairs? repairs;

    public NamespaceBindings Bindings { get; } = new();

    /// <summary>Whether a prefix may be unbound, as it may in an entity that is read apart from any reference to it.</summary>
    public bool AllowsUnboundPrefixes { get; set; }

    /// <inheritdoc cref="NamespaceRepairs.DroppedDefaults"/>
    public Dictionary<string, HashSet<string>>? DroppedDefaults => repairs?.DroppedDefaults;

    private NamespaceRepairs Repairs => repairs ??= new NamespaceRepairs(window, symbols, attributes);

    /// <summary>Takes the declarations that are in force around a fragment.</summary>
    public void Inherit(IEnumerable<KeyValuePair<string, string>> inScope)
    {
        foreach ((string prefix, string uri) in inScope)
        {
            Bindings.Declare(Bindings.Of(prefix), Bindings.InternUri(Encoding.UTF8.GetBytes(uri)), level: -1);
        }
    }

    /// <summary>Names an element and its attributes. False if the element's name had to be mended.</summary>
    public bool Resolve(Symbol element, int level, ElementDecl? declaration)
    {
        if (!namespaceAware)
        {
            NameAsLevel1(element);
            return true;
        }

        DeclareNamespaces(level, declaration);
        bool isSound = RequireQualified(element, window.TokenStart, level, isElement: true);
        element.AsElement = isSound ? NameElementAfresh(element) : NamespaceRepairs.Unqualified(element, Bindings.Default.Uri);
        bool mayClash = Bindings.HasAliases;
        for (int i = 0; i < attributes.Count; i++)
        {
            Symbol name = attributes[i].Symbol;
            if (name.AttributeIsPlainUntil < Bindings.Epoch && !NameAttribute(name, attributes[i].Position, level))
            {
                mayClash = true;
            }
        }

        if (mayClash && attributes.Count > 1)
        {
            DropClashingAttributes(declaration);
        }

        return isSound;
    }

    /// <summary>The name that an element has under the current bindings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NodeName NameElement(Symbol element) =>
        element.ElementIsPlainUntil >= Bindings.Epoch ? element.AsElement! : NameElementAfresh(element);

    private NodeName NameElementAfresh(Symbol element)
    {
        if (element.Prefix is { Prefix: not "xmlns" } prefix)
        {
            element.AsElement = Bindings.NameOf(element, prefix.Uri, element.AsElement);
        }

        return element.AsElement!;
    }

    private void NameAsLevel1(Symbol element)
    {
        element.AsElement ??= element.AsLevel1;
        foreach (ref readonly AttributeToken attribute in attributes.All)
        {
            attribute.Symbol.AsAttribute ??= attribute.Symbol.AsLevel1;
            attribute.Symbol.AttributeIsPlainUntil = long.MaxValue;
        }
    }

    // False if the name had to be mended.
    private bool NameAttribute(Symbol name, int at, int level)
    {
        if (!RequireQualified(name, at, level, isElement: false))
        {
            name.AsAttribute = NamespaceRepairs.Unqualified(name, null);
            return false;
        }

        // The default namespace does not apply to attributes. Where two prefixes mean the same, each tag must be checked for clashes.
        (string? uri, long plainUntil) = name.Declares is not null ? (XmlNamespaces.Xmlns, 0)
            : name.Prefix == Bindings.Default ? (null, long.MaxValue)
            : (name.Prefix!.Uri, Bindings.HasAliases ? 0 : Bindings.Epoch);
        name.AsAttribute = Bindings.NameOf(name, uri, name.AsAttribute);
        name.AttributeIsPlainUntil = plainUntil;
        return true;
    }

    private void DeclareNamespaces(int level, ElementDecl? declaration)
    {
        int kept = 0;
        for (int i = 0; i < attributes.Count; i++)
        {
            ref readonly AttributeToken attribute = ref attributes[i];
            bool mayDeclare = attribute.Symbol.AttributeIsPlainUntil == 0;
            if (mayDeclare && Declare(attribute, level) is { } whyNot)
            {
                Repairs.DropDeclaration(attribute, whyNot, declaration);
            }
            else
            {
                attributes.Move(i, kept++);
            }
        }

        attributes.Truncate(kept);
    }

    // Puts an attribute into force if it is a declaration. Returns why that is not allowed, or null.
    private string? Declare(in AttributeToken attribute, int level)
    {
        Symbol name = attribute.Symbol;
        if (name.Declares is null && XmlNamespaces.DeclaredPrefix(name.Text) is { } declared && XmlNames.HasQualifiedForm(name.Text))
        {
            name.Declares = Bindings.Of(declared);
        }

        if (name.Declares is not { } prefix)
        {
            return null;
        }

        string uri = Bindings.InternUri(attributes.ValueOf(attribute));
        string? whyNot = XmlNamespaces.WhyNotBindable(prefix.Prefix ?? string.Empty, uri, window.Input.IsXml11);
        if (whyNot is null)
        {
            Bindings.Declare(prefix, uri, level);
        }

        return whyNot;
    }

    // Checks that a name is a qualified name whose prefix is bound. False if it cannot be used as it stands.
    private bool RequireQualified(Symbol name, int at, int level, bool isElement)
    {
        if (name.Prefix is null && XmlNames.HasQualifiedForm(name.Text))
        {
            int prefixLength = Math.Max(0, name.Text.IndexOf(':'));
            name.Prefix = Bindings.Of(name.Text.AsSpan(0, prefixLength));
        }

        if (name.Prefix is null || (isElement && name.Prefix.Prefix == "xmlns"))
        {
            Repairs.MendName(name, at);
            return false;
        }

        if (name.Prefix is { Prefix: { } prefix, Uri: null } && !AllowsUnboundPrefixes)
        {
            int supplied = Repairs.SupplyDeclaration(name, prefix, at);
            Declare(attributes[supplied], level);
        }

        return true;
    }

    private void DropClashingAttributes(ElementDecl? declaration)
    {
        // Clearing a set that was once large would take its size for every later tag.
        expandedNames = expandedNames is { Count: < 64 } ? expandedNames : [];
        expandedNames.Clear();
        int kept = 0;
        for (int i = 0; i < attributes.Count; i++)
        {
            NodeName name = attributes[i].Name;
            bool isNew = expandedNames.Add((name.NamespaceURI, name.LocalName));
            if (isNew || (AllowsUnboundPrefixes && name.NamespaceURI is null))
            {
                attributes.Move(i, kept++);
            }
            else
            {
                Repairs.DropClash(attributes[i], declaration);
            }
        }

        attributes.Truncate(kept);
    }
}
