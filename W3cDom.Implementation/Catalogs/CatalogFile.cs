using W3cDom.Syntax;
using static W3cDom.Catalogs.EntryRule;

namespace W3cDom.Catalogs;

/// <summary>The entries of one catalog file. Elements of other namespaces, with all in them, and incomplete entries are ignored.</summary>
internal sealed class CatalogFile
{
    private const string Namespace = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

    private static readonly Dictionary<string, EntryForm> Forms = new()
    {
        ["system"] = new(IdentifierKind.System, Exact, "systemId", "uri"),
        ["rewriteSystem"] = new(IdentifierKind.System, Rewrite, "systemIdStartString", "rewritePrefix"),
        ["systemSuffix"] = new(IdentifierKind.System, Suffix, "systemIdSuffix", "uri"),
        ["delegateSystem"] = new(IdentifierKind.System, EntryRule.Delegate, "systemIdStartString", "catalog"),
        ["public"] = new(IdentifierKind.Public, Exact, "publicId", "uri"),
        ["delegatePublic"] = new(IdentifierKind.Public, EntryRule.Delegate, "publicIdStartString", "catalog"),
        ["uri"] = new(IdentifierKind.Uri, Exact, "name", "uri"),
        ["rewriteURI"] = new(IdentifierKind.Uri, Rewrite, "uriStartString", "rewritePrefix"),
        ["uriSuffix"] = new(IdentifierKind.Uri, Suffix, "uriSuffix", "uri"),
        ["delegateURI"] = new(IdentifierKind.Uri, EntryRule.Delegate, "uriStartString", "catalog"),
    };

    private readonly List<CatalogEntry> entries = [];
    private readonly List<string> nextCatalogs = [];

    /// <summary>Reads the file, without its DTD.</summary>
    /// <exception cref="InvalidDataException">The file is XML, but no catalog.</exception>
    public CatalogFile(string path)
    {
        IElement root = DOMParser.Load(path).DocumentElement!;
        if (root is not { LocalName: "catalog", NamespaceURI: Namespace })
        {
            throw new InvalidDataException($"\"{path}\" is not an XML catalog: its root must be <catalog xmlns=\"{Namespace}\">.");
        }

        var unread = new Stack<(IElement Element, bool PrefersPublic)>([(root, true)]);
        while (unread.TryPop(out (IElement Element, bool PrefersPublic) next))
        {
            if (next.Element.LocalName is not ("catalog" or "group"))
            {
                Add(next.Element, next.PrefersPublic);
                continue;
            }

            string prefer = next.Element.GetAttribute("prefer");
            bool prefersPublic = prefer is "public" or "system" ? prefer == "public" : next.PrefersPublic;
            foreach (IElement child in next.Element.ChildElementsNS(Namespace, "*").Reverse())
            {
                unread.Push((child, prefersPublic));
            }
        }
    }

    /// <summary>The URIs of the catalogs to ask when no entry matches.</summary>
    public IReadOnlyList<string> NextCatalogs => nextCatalogs;

    /// <summary>The entries that match, the best first: by kind, by rule, the longest key, and then as they stand in the file.</summary>
    public List<CatalogEntry> Match(Query query) =>
        [.. entries.Where(entry => entry.Matches(query)).OrderBy(entry => (entry.Kind, entry.Rule, -entry.Key.Length))];

    private static string? UriIn(IElement entry, string attribute) =>
        entry.GetAttributeNode(attribute) is { } reference ? UriReference.Resolve(entry.XmlBase, reference.Value) : null;

    private void Add(IElement entry, bool prefersPublic)
    {
        if (entry.LocalName == "nextCatalog" && UriIn(entry, "catalog") is { } catalog)
        {
            nextCatalogs.Add(catalog);
        }
        else if (Forms.TryGetValue(entry.LocalName!, out EntryForm? form)
            && entry.GetAttributeNode(form.KeyAttribute) is { Value: var key }
            && UriIn(entry, form.ValueAttribute) is { } value)
        {
            string normal = form.Kind == IdentifierKind.Public ? Identifiers.NormalizePublic(key) : Identifiers.NormalizeUri(key);
            entries.Add(new CatalogEntry(form.Kind, form.Rule, normal, value, prefersPublic));
        }
    }

    private sealed record EntryForm(IdentifierKind Kind, EntryRule Rule, string KeyAttribute, string ValueAttribute);
}
