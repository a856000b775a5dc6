using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>Checks the names given to the streaming writer, and remembers them, since most come again and again.</summary>
internal sealed class CheckedNames
{
    // Keeps memory flat when a long document never repeats a name.
    private const int Capacity = 4096;

    private readonly Dictionary<string, NodeName> level1 = [];
    private readonly Dictionary<(string? Uri, string Text), NodeName> level2 = [];

    public static string RequireName(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return XmlNames.IsName(name) ? name : throw XmlWriteException.For(
            XmlWriteErrorCode.InvalidName,
            $"the name {Display.Quote(name)}",
            XmlNames.WhyNotName(name));
    }

    /// <summary>A name that is written as it stands.</summary>
    public NodeName Get(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return level1.TryGetValue(name, out NodeName? known) ? known : Remember(level1, name, new NodeName(RequireName(name)));
    }

    /// <summary>A name that keeps its namespace.</summary>
    public NodeName Get(string? namespaceURI, string qualifiedName)
    {
        if (level2.TryGetValue((namespaceURI, qualifiedName), out NodeName? known))
        {
            return known;
        }

        var name = NodeName.InNamespace(namespaceURI, RequireName(qualifiedName));
        string? fault = !XmlNames.HasQualifiedForm(qualifiedName)
            ? "it is not a qualified name. Use one colon at most, between a prefix and a local name"
            : name is { Prefix: not null, NamespaceURI: null } ? "it has a prefix but no namespace. Give it one"
            : null;
        return fault is null
            ? Remember(level2, (namespaceURI, qualifiedName), name)
            : throw XmlWriteException.For(XmlWriteErrorCode.InvalidName, $"the name {Display.Quote(qualifiedName)}", fault);
    }

    private static NodeName Remember<TKey>(Dictionary<TKey, NodeName> names, TKey key, NodeName name)
        where TKey : notnull
    {
        if (names.Count == Capacity)
        {
            names.Clear();
        }

        return names[key] = name;
    }
}
