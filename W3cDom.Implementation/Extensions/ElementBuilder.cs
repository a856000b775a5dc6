using System.Collections.Immutable;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom;

/// <summary>
/// Describes an element by chained calls, and then makes it, as often as wanted and in any document. A name that is given
/// without a namespace means what it would in XML text: its prefix, or the default namespace, is looked up in the scope.
/// </summary>
public sealed class ElementBuilder
{
    private readonly Name name;
    private readonly List<(Name Name, string Value)> attributes = [];

    // Each is the builder of a child element, or a function that makes another kind of child.
    private readonly List<(ElementBuilder? Element, Func<IDocument, INode>? Make)> children = [];

    /// <summary>Starts an element whose namespace is looked up in the scope.</summary>
    public ElementBuilder(string qualifiedName) => name = new Name(qualifiedName, null);

    /// <summary>Starts an element in a namespace. Its prefix stands for that namespace in all that it holds.</summary>
    public ElementBuilder(string? namespaceURI, string qualifiedName) => name = new Name(qualifiedName, namespaceURI ?? string.Empty);

    /// <summary>Declares a prefix; null or "" declares the default namespace. It applies to this element's own name too.</summary>
    public ElementBuilder Namespace(string? prefix, string? namespaceURI) =>
        Attribute(XmlNamespaces.DeclarationName(prefix ?? string.Empty), namespaceURI ?? string.Empty);

    /// <summary>Sets an attribute, unless the value is null.</summary>
    public ElementBuilder Attribute(string qualifiedName, string? value) => Set(new Name(qualifiedName, null), value);

    /// <summary>Sets an attribute in a namespace, unless the value is null.</summary>
    public ElementBuilder AttributeNS(string? namespaceURI, string qualifiedName, string? value) =>
        Set(new Name(qualifiedName, namespaceURI ?? string.Empty), value);

    /// <summary>Adds text, unless it is null or empty.</summary>
    public ElementBuilder Text(string? data) => string.IsNullOrEmpty(data) ? this : Add(document => document.CreateTextNode(data));

    /// <summary>Adds a CDATA section.</summary>
    public ElementBuilder CData(string data) => Add(document => document.CreateCDATASection(data));

    /// <summary>Adds a comment.</summary>
    public ElementBuilder Comment(string data) => Add(document => document.CreateComment(data));

    /// <summary>Adds a deep copy of a node from any document. The copy is taken when the element is made.</summary>
    public ElementBuilder Copy(INode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        return Add(document => document.ImportNode(node, deep: true));
    }

    /// <summary>Adds a child element, which <paramref name="fill"/> describes.</summary>
    public ElementBuilder Element(string qualifiedName, Action<ElementBuilder>? fill = null) =>
        Add(new ElementBuilder(qualifiedName), fill);

    /// <summary>Adds a child element that holds a text.</summary>
    public ElementBuilder Element(string qualifiedName, string? text) => Element(qualifiedName, child => child.Text(text));

    /// <summary>Adds a child element in a namespace, which <paramref name="fill"/> describes.</summary>
    public ElementBuilder ElementNS(string? namespaceURI, string qualifiedName, Action<ElementBuilder>? fill = null) =>
        Add(new ElementBuilder(namespaceURI, qualifiedName), fill);

    /// <summary>Makes the element for a document, without a parent.</summary>
    /// <exception cref="DOMException">
    /// INVALID_CHARACTER_ERR or NAMESPACE_ERR: a name or declaration is not allowed, or a prefix is not declared.
    /// </exception>
    public IElement Build(IDocument document) => BuildFor(Own.Document(document));

    /// <summary>Makes the element in the namespace scope of a parent, appends it there, and returns it.</summary>
    /// <exception cref="DOMException">As for <see cref="Build"/> and <see cref="INode.AppendChild"/>. The parent is unchanged.</exception>
    public IElement AppendTo(INode parent) => (IElement)Own.Node(parent).AppendChild(BuildFor(Own.Node(parent)));

    private ElementBuilder Set(Name attribute, string? value)
    {
        if (value is not null)
        {
            attributes.Add((attribute, value));
        }

        return this;
    }

    private ElementBuilder Add(Func<IDocument, INode> make)
    {
        children.Add((null, make));
        return this;
    }

    private ElementBuilder Add(ElementBuilder child, Action<ElementBuilder>? fill)
    {
        fill?.Invoke(child);
        children.Add((child, null));
        return this;
    }

    private IElement BuildFor(NodeImpl context)
    {
        DocumentImpl document = context.Document;
        Started top = Start(document, NamespaceScope.ForContentOf(context).ToImmutableDictionary());
        var unfilled = new Stack<Started>([top]);
        while (unfilled.TryPop(out Started? parent))
        {
            foreach ((ElementBuilder? builder, Func<IDocument, INode>? make) in parent.Builder.children)
            {
                Started? child = builder?.Start(document, parent.Scope);
                parent.Element.AppendChild(child?.Element ?? make!(document));
                if (child is not null)
                {
                    unfilled.Push(child);
                }
            }
        }

        return top.Element;
    }

    // Makes the element with its attributes, but without its children.
    private Started Start(DocumentImpl document, ImmutableDictionary<string, string> scope)
    {
        foreach ((Name attribute, string value) in attributes)
        {
            scope = XmlNamespaces.DeclaredPrefix(attribute.Text) is { } declared ? scope.SetItem(declared, value) : scope;
        }

        scope = name.NamespaceURI is { } given ? scope.SetItem(name.Prefix, given) : scope;
        IElement element = name.IsLevel1In(document)
            ? document.CreateElement(name.Text)
            : document.CreateElementNS(name.Resolve(scope), name.Text);
        foreach ((Name attribute, string value) in attributes)
        {
            if (attribute.IsLevel1In(document))
            {
                element.SetAttribute(attribute.Text, value);
            }
            else if (XmlNamespaces.DeclaredPrefix(attribute.Text) is { } declared)
            {
                element.DeclareNamespace(declared, value);
            }
            else
            {
                element.SetAttributeNS(
                    attribute.Prefix.Length == 0 ? attribute.NamespaceURI : attribute.Resolve(scope), attribute.Text, value);
            }
        }

        return new Started(this, element, scope);
    }

    private sealed record Started(ElementBuilder Builder, IElement Element, ImmutableDictionary<string, string> Scope);

    /// <summary>A qualified name and its namespace: "" for none, and null if it is to be looked up.</summary>
    private sealed class Name(string qualifiedName, string? namespaceURI)
    {
        public string Text { get; } = qualifiedName ?? throw new ArgumentNullException(nameof(qualifiedName));

        public string? NamespaceURI => namespaceURI;

        public string Prefix => Text[..Math.Max(Text.IndexOf(':'), 0)];

        public bool IsLevel1In(DocumentImpl document) => namespaceURI is null && !document.IsNamespaceAware;

        public string? Resolve(ImmutableDictionary<string, string> scope) =>
            namespaceURI ?? XmlNamespaces.ReservedNamespace(Prefix) ?? scope.GetValueOrDefault(Prefix);
    }
}
