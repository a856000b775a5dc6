using System.Xml;
using System.Xml.Schema;
using W3cDom.Level3;
using W3cDom.Tree;

namespace W3cDom.Schema;

/// <summary>What validation gives a tree: types, IDs, defaults and normalized values. They replace those of an earlier one.</summary>
internal sealed class TreeEdits(bool normalizesValues)
{
    private readonly List<(NamedNodeImpl Node, Outcome Outcome)> outcomes = [];
    private readonly List<(ElementImpl Owner, XmlQualifiedName Name, XmlSchemaType Type, string Value)> defaults = [];
    private readonly HashSet<AttrImpl> oldDefaults = [];

    /// <summary>Whether only an earlier validation put an attribute there. Those of the DTD are part of what is validated.</summary>
    public static bool IsSchemaDefault(AttrImpl attribute) => !attribute.Specified && attribute.Declaration?.DefaultValue is null;

    public void Note(NamedNodeImpl node, Outcome outcome) => outcomes.Add((node, outcome));

    public void NoteDefault(ElementImpl owner, XmlQualifiedName name, XmlSchemaType type, string value) =>
        defaults.Add((owner, name, type, value));

    public void NoteOldDefault(AttrImpl attribute) => oldDefaults.Add(attribute);

    public void Apply(NodeImpl top, CompiledSchemas schemas, SchemaSource source)
    {
        foreach ((ElementImpl owner, XmlQualifiedName name, XmlSchemaType type, string value) in defaults)
        {
            Note(Supply(owner, name, value), new Outcome(type, null));
        }

        foreach (AttrImpl stale in oldDefaults)
        {
            stale.Owner?.UnlinkAttribute(stale);
        }

        foreach ((NamedNodeImpl node, Outcome outcome) in outcomes)
        {
            SetType(node, outcome.Type is null ? null : schemas.InfoOf(outcome.Type), outcome.IsId && node is AttrImpl);
            SetValue(node, outcome);
        }

        if (top is DocumentImpl)
        {
            LastSchemas last = top.Attach<LastSchemas>();
            (last.Value, last.Resolver) = (source.Given, source.Resolver);
        }
    }

    private static void SetType(NamedNodeImpl node, ITypeInfo? type, bool isId)
    {
        if ((type is null ? node.Attached<AssignedType>() : node.Attach<AssignedType>()) is not { } assigned)
        {
            return;
        }

        assigned.Type = type;

        // An ID that the program has marked is not the schema's to take back.
        bool changes = isId ? !node.Has(NodeFlags.MarkedAsId) : assigned.MadeAnId;
        if (changes && node is AttrImpl { Owner: not null } attribute)
        {
            assigned.MadeAnId = isId;
            attribute.MarkAsId(isId);
        }
    }

    private static void SetText(ElementImpl element, string value)
    {
        List<NodeImpl> texts = element.ChildrenNow().FindAll(child => child is TextImpl or EntityReferenceImpl);
        if (texts is [TextImpl only] && value.Length > 0)
        {
            only.Data = value;
            return;
        }

        foreach (NodeImpl text in texts.Where(text => text.Parent == element))
        {
            element.RemoveChild(text);
        }

        if (value.Length > 0)
        {
            AppendText(element, value);
        }
    }

    private static void AppendText(ElementImpl element, string value)
    {
        var text = new PlainTextImpl(element.Document, value);
        text.Set(NodeFlags.ReadOnly, element.IsReadOnly);
        element.Link(text, null);
    }

    private static bool IsEmpty(ElementImpl element) =>
        !Walks.StartsAndEnds(element).Any(step => step.Node is ElementImpl or TextImpl { Length: > 0 });

    // An attribute that is there from an earlier validation stays the same node.
    private AttrImpl Supply(ElementImpl owner, XmlQualifiedName name, string value)
    {
        AttrImpl? old = owner.FindAttribute(name.Namespace, name.Name);
        if (old is not null && (old.Value == value || !oldDefaults.Contains(old)))
        {
            oldDefaults.Remove(old);
            return old;
        }

        using ChangeChannel.Hold hold = owner.HoldProgram();
        if (old is not null)
        {
            owner.UnlinkAttribute(old);
        }

        var attribute = new AttrImpl(owner.Document, TreeNames.ForAttribute(owner, name.Namespace, name.Name), value, defaulted: true);
        attribute.Set(NodeFlags.ReadOnly, owner.IsReadOnly);
        owner.LinkAttribute(attribute, null);
        return attribute;
    }

    private void SetValue(NamedNodeImpl node, Outcome outcome)
    {
        if (node is ElementImpl element && outcome.Default is { Length: > 0 } supplied && IsEmpty(element))
        {
            AppendText(element, supplied);
        }

        if (!normalizesValues || outcome.Taker is null || node.IsReadOnly)
        {
            return;
        }

        string written = node is AttrImpl ? node.NodeValue! : node.DescendantText();
        string normalized = Whitespace.Normalize(outcome.Taker, written);
        if (normalized == written)
        {
            return;
        }

        if (node is AttrImpl attribute)
        {
            bool wasDefaulted = !attribute.Specified;
            attribute.Value = normalized;
            attribute.Set(NodeFlags.Defaulted, wasDefaulted);
        }
        else
        {
            SetText((ElementImpl)node, normalized);
        }
    }
}
