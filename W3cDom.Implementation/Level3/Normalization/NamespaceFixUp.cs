using System.Globalization;
using W3cDom.Syntax;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Level3;

/// <summary>Appendix B.1 of Level 3 Core: adds declarations and changes prefixes until each name resolves to its node's namespace.</summary>
/// <param name="dropsRepeats">Whether to remove the declarations that say what is in force already.</param>
internal sealed class NamespaceFixUp(DocumentImpl document, bool dropsRepeats)
{
    private readonly PrefixBindings scope = new();
    private readonly List<Finding> found = [];

    // The number in the last prefix that was made up for the current element.
    private int made;

    public IEnumerable<Finding> Apply()
    {
        var marks = new Stack<int>();
        foreach ((NodeImpl node, bool isEnd) in Walks.StartsAndEnds(document).Where(step => step.Node is ElementImpl))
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

    private void Fix(ElementImpl element)
    {
        using ChangeChannel.Hold hold = element.HoldProgram();
        made = 0;
        AttrImpl[] attributes = Walks.AttributesOf(element);
        foreach (AttrImpl attribute in attributes)
        {
            TakeDeclaration(element, attribute);
        }

        if (element.LocalName is not null && !Resolves(element))
        {
            Bind(element, element, element.Prefix ?? string.Empty);
        }

        foreach (AttrImpl attribute in attributes.Where(attribute => attribute.NamespaceURI is not (null or XmlNamespaces.Xmlns)))
        {
            if (attribute.Prefix is null || !Resolves(attribute))
            {
                Bind(element, attribute, scope.PrefixOf(attribute.NamespaceURI!) ?? FreePrefix(attribute.Prefix));
            }
        }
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

    private bool Resolves(NamedNodeImpl node) => scope.UriOf(node.Prefix ?? string.Empty) == (node.NamespaceURI ?? string.Empty);

    /// <summary>Gives the element or one of its attributes a prefix, and makes that prefix mean its namespace.</summary>
    private void Bind(ElementImpl element, NamedNodeImpl user, string prefix)
    {
        string uri = user.NamespaceURI ?? string.Empty;
        if (user.IsReadOnly)
        {
            string message = $"the namespace of {user.Describe()} is not declared where its entity is referenced. Declare it there, or set \"entities\" to false.";
            found.Add(new Finding(user, "unbound-prefix-in-entity-reference", message) { Severity = ErrorSeverity.Warning });
        }
        else if (IsBindable(user, prefix, uri))
        {
            user.Prefix = prefix;
            if (!Resolves(user))
            {
                element.SetAttributeNS(XmlNamespaces.Xmlns, XmlNamespaces.DeclarationName(prefix), uri);
                scope.Bind(prefix, uri);
            }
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

    private string FreePrefix(string? wanted)
    {
        while (wanted is null || scope.UriOf(wanted).Length > 0)
        {
            wanted = string.Create(CultureInfo.InvariantCulture, $"NS{++made}");
        }

        return wanted;
    }
}
