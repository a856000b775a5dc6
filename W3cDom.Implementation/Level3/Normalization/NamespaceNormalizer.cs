using W3cDom.Syntax;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Level3;

/// <summary>Applies <see cref="NamespaceFixUp"/> to the tree: adds declarations and changes prefixes.</summary>
/// <param name="dropsRepeats">Whether to remove the declarations that say what is in force already.</param>
internal sealed class NamespaceNormalizer(DocumentImpl document, bool dropsRepeats) : IFixableTag
{
    private readonly NamespaceFixUp fixUp = new(document.IsXml11, keepsPrefixes: false);
    private readonly PrefixBindings scope = new("NS");
    private readonly List<Finding> found = [];

    // The current element, and then its attributes.
    private NamedNodeImpl[] named = [];

    public int NameCount => named.Length;

    public IEnumerable<Finding> Apply()
    {
        var marks = new Stack<int>();

        // A mutation listener may move elements while they are fixed, so the walk comes first.
        foreach ((NodeImpl node, bool isEnd) in Walks.StartsAndEnds(document).Where(step => step.Node is ElementImpl).ToList())
        {
            if (isEnd)
            {
                scope.Restore(marks.TryPop(out int mark) ? mark : 0);
                continue;
            }

            marks.Push(scope.Mark);
            Fix((ElementImpl)node);
            foreach (Finding finding in found)
            {
                yield return finding;
            }

            found.Clear();
        }
    }

    public NodeName NameAt(int index) => named[index].QName;

    public string UriOf(string prefix) => scope.UriOf(prefix);

    public string? PrefixOf(string uri) => scope.PrefixOf(uri);

    public string NewPrefix() => scope.NewPrefix();

    public void Apply(int index, string prefix, string uri)
    {
        NamedNodeImpl user = named[index];
        if (user.IsReadOnly)
        {
            string message = $"the namespace of {user.Describe()} is not declared where its entity is referenced. "
                + "Declare it there, or set \"entities\" to false.";
            found.Add(new Finding(user, "unbound-prefix-in-entity-reference", message) { Severity = ErrorSeverity.Warning });
        }
        else if (IsBindable(user, prefix, uri))
        {
            user.Prefix = prefix;
            if (scope.UriOf(prefix) != uri)
            {
                ((ElementImpl)named[0]).SetAttributeNS(XmlNamespaces.Xmlns, XmlNamespaces.DeclarationName(prefix), uri);
                scope.Bind(prefix, uri);
            }
        }
    }

    private void Fix(ElementImpl element)
    {
        using ChangeChannel.Hold hold = element.HoldProgram();
        AttrImpl[] attributes = Walks.AttributesOf(element);
        foreach (AttrImpl attribute in attributes)
        {
            TakeDeclaration(element, attribute);
        }

        named = [element, .. attributes];
        fixUp.Fix(this);
    }

    private void TakeDeclaration(ElementImpl element, AttrImpl attribute)
    {
        if (XmlNamespaces.DeclaredPrefix(attribute.Name) is not { } prefix || !IsBindable(attribute, prefix, attribute.Value))
        {
            return;
        }

        if (scope.UriOf(prefix) != attribute.Value)
        {
            scope.Bind(prefix, attribute.Value);
        }
        else if (dropsRepeats)
        {
            element.UnlinkAttribute(attribute);
        }
    }

    private bool IsBindable(NodeImpl at, string prefix, string uri)
    {
        string? why = XmlNamespaces.WhyNotBindable(prefix, uri, document.IsXml11);
        if (why is not null)
        {
            found.Add(new Finding(at, "invalid-namespace-declaration", $"{at.Describe()} breaks a rule of namespaces: {why}."));
        }

        return why is null;
    }
}
