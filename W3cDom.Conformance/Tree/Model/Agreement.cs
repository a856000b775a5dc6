using System.Text;

namespace W3cDom.Conformance.Tree.Model;

/// <summary>Checks that the library says what the model says.</summary>
internal static class Agreement
{
    /// <summary>Checks every name, value and link of a subtree.</summary>
    public static void OfSubtree(ModelNode model)
    {
        INode real = model.Real;
        Assert.AreEqual((model.Type, model.Name, model.Uri, model.Value), (real.NodeType, real.NodeName, real.NamespaceURI, real.NodeValue));
        if (real is IAttr attribute)
        {
            Assert.AreEqual((model.Parent?.Real, model.Specified), (attribute.OwnerElement, attribute.Specified));
            return;
        }

        Assert.AreSame(model.Parent?.Real, real.ParentNode);
        Assert.IsTrue(model.Parent is not null || (real.PreviousSibling ?? real.NextSibling) is null);
        INode[] children = [.. model.Children.Select(child => child.Real)];
        Assert.IsTrue(children.SequenceEqual(Chain(real.FirstChild, node => node.NextSibling)));
        Assert.IsTrue(children.SequenceEqual(Chain(real.LastChild, node => node.PreviousSibling).Reverse()));
        OfAttributes(model, real.Attributes);
        model.Attributes.Concat(model.Children).ToList().ForEach(OfSubtree);
    }

    public static void OfAttributes(ModelNode model, INamedNodeMap map)
    {
        Assert.AreEqual(model.Attributes.Count, map?.Length ?? 0);
        foreach (ModelNode attribute in model.Attributes)
        {
            Assert.AreSame(attribute.Real, attribute.Uri is null ? map.GetNamedItem(attribute.Name) : map.GetNamedItemNS(attribute.Uri, attribute.LocalName));
            Assert.Contains(attribute.Real, map);
        }
    }

    /// <summary>Asks a list one thing only, so that its caches are left in every kind of state for the next edit.</summary>
    public static void OfList(IEnumerable<ModelNode> model, INodeList list, Random random)
    {
        ModelNode[] expected = [.. model];
        if (random.Next(3) == 0)
        {
            Assert.AreEqual(expected.Length, list.Length);
            return;
        }

        int index = random.Next(4) == 0 ? expected.Length - random.Next(2) : random.Next(expected.Length + 1);
        INode item = list.Item(index);
        Assert.AreSame(expected.ElementAtOrDefault(index)?.Real, item);
    }

    /// <summary>What must survive writing. Prefixes, declarations and the seams between runs of text need not.</summary>
    public static string Meaning(INode node) => node switch
    {
        IText text => text.Data,
        IAttr { NamespaceURI: Dom.XmlnsUri } => string.Empty,
        _ => new StringBuilder($"({node.NodeType} {{{node.NamespaceURI}}}{node.LocalName ?? node.NodeName}={node.NodeValue}|")
            .AppendJoin(null, node.Attributes?.Select(Meaning).Order(StringComparer.Ordinal) ?? Enumerable.Empty<string>())
            .AppendJoin(null, node.ChildNodes.Select(Meaning))
            .Append(')')
            .ToString(),
    };

    private static IEnumerable<INode> Chain(INode node, Func<INode, INode> next)
    {
        for (; node is not null; node = next(node))
        {
            yield return node;
        }
    }
}
