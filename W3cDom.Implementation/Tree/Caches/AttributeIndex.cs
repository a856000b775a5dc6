namespace W3cDom.Tree;

/// <summary>Finds attributes by position and by name on an element that has many.</summary>
internal sealed class AttributeIndex(ElementImpl element)
{
    private Tables? tables;

    public SiblingIndex Order { get; } = new(element.FirstAttribute);

    private Tables Names => tables ??= new Tables(element);

    public AttrImpl? Find(string name) => name is null ? null : Names.ByName.GetValueOrDefault(name);

    public AttrImpl? Find((string? NamespaceURI, string LocalName) expandedName) => Names.ByExpandedName.GetValueOrDefault(expandedName);

    public void Added(AttrImpl attribute)
    {
        Order.Added(attribute);
        if (tables?.TryAdd(attribute) == false)
        {
            ForgetNames();
        }
    }

    public void Removing(AttrImpl attribute)
    {
        Order.Removing(attribute);
        if (tables?.TryRemove(attribute) == false)
        {
            ForgetNames();
        }
    }

    public void ForgetNames() => tables = null;

    // Mixing Level 1 and Level 2 calls can give two attributes one name. The first is the one to find, and the tables are
    // made again whenever an edit might change which that is.
    private sealed class Tables
    {
        private readonly bool hasNamesakes;

        public Tables(ElementImpl element)
        {
            for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
            {
                hasNamesakes |= !TryAdd(attribute);
            }
        }

        public Dictionary<string, AttrImpl> ByName { get; } = [];

        public Dictionary<(string? NamespaceURI, string LocalName), AttrImpl> ByExpandedName { get; } = [];

        public bool TryAdd(AttrImpl attribute) => ByName.TryAdd(attribute.Name, attribute) & ByExpandedName.TryAdd(attribute.QName.Expanded, attribute);

        public bool TryRemove(AttrImpl attribute) => !hasNamesakes && ByName.Remove(attribute.Name) && ByExpandedName.Remove(attribute.QName.Expanded);
    }
}
