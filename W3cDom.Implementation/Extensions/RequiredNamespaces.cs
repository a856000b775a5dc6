using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Extensions;

/// <summary>Finds the prefixes that a subtree uses where it does not declare them.</summary>
internal static class RequiredNamespaces
{
    public static OrderedDictionary<string, string> Of(ElementImpl root)
    {
        var required = new OrderedDictionary<string, string>();
        Dictionary<string, string> outside = root.Parent is { } parent ? NamespaceScope.ForContentOf(parent) : [];

        // The prefixes that the open elements declare, and for each open node those that it was the first to declare.
        var declared = new HashSet<string>();
        var open = new Stack<(NodeImpl Node, string[] Added)>();
        for (NodeImpl? node = root; node is not null; node = node.Following(root))
        {
            while (open.TryPeek(out (NodeImpl Node, string[] Added) top) && top.Node != node.Parent)
            {
                declared.ExceptWith(open.Pop().Added);
            }

            var element = node as ElementImpl;
            open.Push(
                (node, element is null ? [] : [.. NamespaceScope.DeclaredOn(element).Select(declaration => declaration.Prefix).Where(declared.Add)]));
            foreach (NamedNodeImpl user in element is null ? [] : UsersOn(element))
            {
                // A Level 1 name means what the declarations around it make it mean.
                string prefix = (user.LocalName is null ? NodeName.InNamespace(null, user.NodeName).Prefix : user.Prefix) ?? string.Empty;
                string? uri = user.LocalName is null ? outside.GetValueOrDefault(prefix) : user.NamespaceURI;
                if (uri is not null && !declared.Contains(prefix) && XmlNamespaces.ReservedNamespace(prefix) is null)
                {
                    required.TryAdd(prefix, uri);
                }
            }
        }

        return required;
    }

    /// <summary>The element, and those of its attributes that have a prefix: the default namespace does not apply to the others.</summary>
    public static IEnumerable<NamedNodeImpl> UsersOn(ElementImpl element)
    {
        yield return element;
        for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
        {
            if (attribute.Name.Contains(':'))
            {
                yield return attribute;
            }
        }
    }
}
