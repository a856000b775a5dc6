using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>Finds attributes by position and by name on an element that has many.</summary>
internal sealed class AttributeIndex(ElementImpl element)
{
    private Tables? tables;

    public SiblingIndex Order { get; } = new(element.FirstAttribute);

    private Tables Names => tables ??= new Tables(element);

    public AttrImpl? Find(string name) => Names.ByName.Find(name);

    public AttrImpl? Find((string? NamespaceURI, string LocalName) expandedName) => Names.ByExpandedName.Find(expandedName);

    public void Added(AttrImpl attribute)
    {
        Order.Added(attribute);
        tables?.Add(attribute, isLast: false);
    }

    public void Removing(AttrImpl attribute)
    {
        Order.Removing(attribute);
        tables?.Remove(attribute, attribute.QName);
    }

    public void Renamed(AttrImpl attribute, NodeName oldName)
    {
        tables?.Remove(attribute, oldName);
        tables?.Add(attribute, isLast: false);
    }

    // Attributes in different namespaces can have one name, and so can those of mixed Level 1 and Level 2 calls.
    private sealed class Tables
    {
        public Tables(ElementImpl element)
        {
            for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
            {
                Add(attribute, isLast: true);
            }
        }

        public AttributeTable<string> ByName { get; } = new();

        public AttributeTable<(string? NamespaceURI, string LocalName)> ByExpandedName { get; } = new();

        public void Add(AttrImpl attribute, bool isLast)
        {
            ByName.Add(attribute.Name, attribute, isLast);
            ByExpandedName.Add(attribute.QName.Expanded, attribute, isLast);
        }

        public void Remove(AttrImpl attribute, NodeName name)
        {
            ByName.Remove(name.Text, attribute);
            ByExpandedName.Remove(name.Expanded, attribute);
        }
    }
}
