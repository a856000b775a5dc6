namespace W3cDom.Conformance.Tree.Model;

/// <summary>Makes one random DOM call at a time, legal or not, on the library and on the model.</summary>
internal sealed class RandomEditor
{
    private readonly Random random;
    private readonly ModelDocument doc;
    private readonly Action[] edits;
    private readonly HashSet<DOMExceptionCode> broken = [];
    private List<ModelNode> nodes;

    public RandomEditor(Random random, ModelDocument doc)
    {
        this.random = random;
        this.doc = doc;
        edits = [Insert, Insert, Insert, Replace, Remove, Copy, Normalize, Rename, EditData, Split, SetAttribute, SetAttributeNode, EditAttribute, RemoveAttribute];
        Roots = [doc.Node];
    }

    /// <summary>The document, and each subtree that is outside it.</summary>
    public List<ModelNode> Roots { get; }

    /// <summary>The nodes whose lists are watched. Half of all calls go to them.</summary>
    public List<ModelNode> Watched { get; } = [];

    /// <summary>The codes that calls have raised so far.</summary>
    public HashSet<DOMExceptionCode> Raised { get; } = [];

    public string LastEdit { get; private set; }

    public void Step()
    {
        nodes = [.. Roots.SelectMany(root => root.SelfAndDescendants).Where(node => node.Type is not (NodeType.DocumentType or NodeType.Attribute))];
        broken.Clear();
        Action edit = doc.Pick(edits);
        LastEdit = edit.Method.Name;
        edit();
        Roots.RemoveAll(root => root.Parent is not null);
    }

    private static bool MayHold(ModelNode parent, List<ModelNode> children) => parent.Type switch
    {
        NodeType.Document => children.Count(child => child.Type == NodeType.Element) <= 1
            && children.TrueForAll(child => child.Type is not (NodeType.Text or NodeType.CDATASection or NodeType.EntityReference)),
        _ => parent.Type is NodeType.Element or NodeType.DocumentFragment or NodeType.EntityReference,
    };

    private static List<ModelNode> Arrivals(ModelNode node) => node.Type == NodeType.DocumentFragment ? [.. node.Children] : [node];

    private void Insert()
    {
        (ModelNode parent, ModelNode node) = (AnyParent(), AnyNewChild());
        ModelNode before = random.Next(3) == 0 ? null : LikelyChildOf(parent);
        CheckPlacement(parent, node, before, leaving: null);
        if (Call(parent, () => Assert.AreSame(node.Real, before is null ? parent.Real.AppendChild(node.Real) : parent.Real.InsertBefore(node.Real, before.Real))) && node != before)
        {
            Arrivals(node).ForEach(arrival => parent.Add(arrival, before));
        }
    }

    private void Replace()
    {
        (ModelNode parent, ModelNode node) = (AnyParent(), AnyNewChild());
        ModelNode old = LikelyChildOf(parent);
        CheckPlacement(parent, node, old, leaving: old);
        if (Call(parent, () => Assert.AreSame(old.Real, parent.Real.ReplaceChild(node.Real, old.Real))) && node != old)
        {
            Arrivals(node).ForEach(arrival => parent.Add(arrival, old));
            Release(old);
        }
    }

    private void Remove()
    {
        ModelNode parent = AnyParent();
        ModelNode old = LikelyChildOf(parent);
        BreaksIf(old.Parent != parent, DOMExceptionCode.NotFound);
        if (Call(parent, () => Assert.AreSame(old.Real, parent.Real.RemoveChild(old.Real))))
        {
            Release(old);
        }
    }

    private void Copy()
    {
        ModelNode source = Any(node => node.Type != NodeType.Document);
        bool deep = random.Next(3) > 0;
        ModelNode copy = source.Copy(deep);
        copy.Real = random.Next(2) == 0 ? source.Real.CloneNode(deep) : doc.Real.ImportNode(source.Real, deep);
        Roots.Add(copy);
    }

    private void Normalize()
    {
        ModelNode node = AnyParent();
        node.Real.Normalize();
        node.Normalize();
    }

    private void Rename()
    {
        ModelNode element = Any(node => node.Type == NodeType.Element && (node.Uri is not null || random.Next(30) == 0));
        string prefix = doc.Pick("p", "q");
        BreaksIf(element.Uri is null, DOMExceptionCode.Namespace);
        if (Call(element, () => element.Real.Prefix = prefix))
        {
            element.Name = $"{prefix}:{element.LocalName}";
        }
    }

    private void EditData()
    {
        ModelNode node = Any(n => n.Type is NodeType.Text or NodeType.CDATASection or NodeType.Comment);
        (int offset, int count, string text) = (AnyOffset(node), random.Next(4), doc.Pick(doc.NewText(), string.Empty));
        if (Call(node, () => ((ICharacterData)node.Real).ReplaceData(offset, count, text)))
        {
            node.Value = node.Value[..offset] + text + string.Concat(node.Value.Skip(offset + count));
        }
    }

    private void Split()
    {
        ModelNode node = Any(n => n.Type is NodeType.Text or NodeType.CDATASection);
        int offset = AnyOffset(node);
        ModelNode rest = node.Copy(deep: false);
        if (Call(node, () => rest.Real = ((IText)node.Real).SplitText(offset)))
        {
            (node.Value, rest.Value) = (node.Value[..offset], node.Value[offset..]);
            node.Parent?.Add(rest, node.Parent.Children.ElementAtOrDefault(node.Index + 1));
            Roots.Add(rest);
        }
    }

    private void SetAttribute()
    {
        (ModelNode element, ModelNode fresh) = (AnyElement(), doc.NewAttribute());
        var real = (IElement)element.Real;
        Action call = fresh.Uri is null ? () => real.SetAttribute(fresh.Name, fresh.Value) : () => real.SetAttributeNS(fresh.Uri, fresh.Name, fresh.Value);
        if (!Call(element, call))
        {
            return;
        }

        if (element.Attribute(fresh.Uri, fresh.LocalName) is { } old)
        {
            (old.Value, old.Specified) = (fresh.Value, true);
        }
        else
        {
            element.Add(fresh);
        }
    }

    private void SetAttributeNode()
    {
        ModelNode element = AnyElement();
        ModelNode attribute = (random.Next(4) == 0 ? doc.Pick(AnyElement().Attributes) : null) ?? Built(doc.NewAttribute());
        ModelNode old = element.Attribute(attribute.Uri, attribute.LocalName);
        if (old == attribute)
        {
            return;
        }

        INode replaced = old?.Real;
        Func<INode, INode> set = attribute.Uri is null ? element.Real.Attributes.SetNamedItem : element.Real.Attributes.SetNamedItemNS;
        BreaksIf(attribute.Parent is not null, DOMExceptionCode.InuseAttribute);
        if (Call(element, () => Assert.AreSame(replaced, set(attribute.Real))))
        {
            old?.Detach();
            element.Add(attribute);
        }
    }

    private void EditAttribute()
    {
        if (doc.Pick(AnyElement().Attributes) is not { Uri: not Dom.XmlnsUri } attribute)
        {
            return;
        }

        string value = doc.NewValueFor(attribute.Name);
        INode real = attribute.Real;
        Action call = doc.Pick<Action>(
            () => real.NodeValue = value,
            () => real.FirstChild.NodeValue = value,
            () => real.ReplaceChild(doc.Real.CreateTextNode(value), real.FirstChild));
        if (Call(attribute, call))
        {
            (attribute.Value, attribute.Specified) = (value, true);
        }
    }

    private void RemoveAttribute()
    {
        ModelNode element = AnyElement();
        string name = (doc.Pick(element.Attributes) ?? doc.NewAttribute()).Name;
        ModelNode old = element.Attributes.Find(attribute => attribute.Name == name);
        INode removed = old?.Real;
        BreaksIf(old is null, DOMExceptionCode.NotFound);
        if (Call(element, () => Assert.AreSame(removed, element.Real.Attributes.RemoveNamedItem(name))))
        {
            old.Detach();
            doc.WithDefaults(element);
        }
    }

    private void CheckPlacement(ModelNode parent, ModelNode node, ModelNode reference, ModelNode leaving)
    {
        List<ModelNode> children = [.. parent.Children.Where(child => child != leaving).Union(Arrivals(node))];
        BreaksIf(!MayHold(parent, children) || parent.SelfAndAncestors.Contains(node), DOMExceptionCode.HierarchyRequest);
        BreaksIf(node.Parent is { IsReadOnly: true }, DOMExceptionCode.NoModificationAllowed);
        BreaksIf(reference is not null && reference.Parent != parent, DOMExceptionCode.NotFound);
    }

    private void BreaksIf(bool condition, DOMExceptionCode code)
    {
        if (condition)
        {
            broken.Add(code);
        }
    }

    /// <summary>Makes a call that changes <paramref name="target"/>. If it breaks rules, it must raise the code of one of them.</summary>
    /// <returns>Whether the model must now follow.</returns>
    private bool Call(ModelNode target, Action call)
    {
        BreaksIf(target.IsReadOnly, DOMExceptionCode.NoModificationAllowed);
        if (broken.Count == 0)
        {
            call();
            return true;
        }

        DOMException fault = Assert.ThrowsExactly<DOMException>(call);
        Assert.Contains(fault.Code, broken, fault.Message);
        Raised.Add(fault.Code);
        return false;
    }

    private void Release(ModelNode node)
    {
        node.Detach();
        Roots.Add(node);
    }

    private ModelNode Built(ModelNode node)
    {
        doc.Build(node);
        Roots.Add(node);
        return node;
    }

    private int AnyOffset(ModelNode node)
    {
        int offset = random.Next(-1, node.Value.Length + 2);
        BreaksIf(offset < 0 || offset > node.Value.Length, DOMExceptionCode.IndexSize);
        return offset;
    }

    private ModelNode Any(Predicate<ModelNode> fits) =>
        (random.Next(2) == 0 ? doc.Pick(Watched.FindAll(fits)) : null) ?? doc.Pick(nodes.FindAll(fits));

    private ModelNode AnyElement() => Any(node => node.Type == NodeType.Element);

    private ModelNode AnyParent() => random.Next(8) == 0 ? doc.Pick(doc.Node, doc.Pick(nodes), doc.Pick(nodes)) : AnyElement();

    // The root element stays where it is, or most of a run would go on outside the document.
    private bool MayMove(ModelNode node) =>
        node.Type is not (NodeType.Document or NodeType.DocumentType) && !(node.Type == NodeType.Element && node.Parent == doc.Node);

    private ModelNode AnyMovable() => doc.Pick(nodes.FindAll(MayMove));

    private ModelNode LikelyChildOf(ModelNode parent) => (random.Next(10) > 0 ? doc.Pick(parent.Children.FindAll(MayMove)) : null) ?? AnyMovable();

    private ModelNode AnyNewChild() => random.Next(6) switch
    {
        0 => Built(new ModelNode(NodeType.DocumentFragment, "#document-fragment").Add(doc.NewChild()).Add(doc.NewChild())),
        1 or 2 => Built(doc.NewChild()),
        3 => doc.Pick(Roots.FindAll(root => MayMove(root) && root.Type != NodeType.Attribute)) ?? AnyMovable(),
        _ => AnyMovable(),
    };
}
