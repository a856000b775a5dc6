using Microsoft.Extensions.Logging;
using W3cDom.Syntax;

namespace W3cDom.Writing;

// Namespace fix-up. A Level 2 name keeps its namespace and, where it can, its prefix; declarations give way to it.
// A Level 1 name is written as it stands, and means what the declarations in force make it mean.
internal sealed partial class StartTag
{
    // The prefixes whose meaning in this tag is settled, each with the index of its declaration, or -1.
    private Dictionary<string, int> settled = [];
    private bool changed;

    /// <summary>What a Level 1 name's prefix means outside the part of a tree that is being written.</summary>
    public Func<string, string?>? OuterNamespaces { get; set; }

    private NodeName FixUp(NodeName element)
    {
        settled = settled.Count > 64 ? [] : settled;
        settled.Clear();
        changed = false;
        int given = count;

        element = WithBindablePrefix(element);
        for (int i = 0; i < given; i++)
        {
            changed |= attributes[i].IsImplied;
            if (attributes[i].DeclaredPrefix is { } prefix)
            {
                TakeDeclaration(i, prefix, element);
            }
        }

        if (HasNamespaceOfItsOwn(element))
        {
            Settle(element.Prefix ?? string.Empty, element.NamespaceURI ?? string.Empty);
        }

        FixUpAttributes(element, given);
        if (scope.HasUnwritten)
        {
            DeclareAllInScope();
        }

        if (canonical && count > 1)
        {
            attributes.AsSpan(0, count).Sort(TagAttribute.CompareCanonically);
            changed = true;
        }

        if (changed)
        {
            Rewrite(element, canonical ? 0 : given);
        }

        return element;
    }

    // A prefixed Level 2 name without a namespace comes from an entity's text, where its prefix was not bound.
    private static bool HasNamespaceOfItsOwn(NodeName name) => name.LocalName is not null && (name.Prefix is null || name.NamespaceURI is not null);

    private static string? WrittenPrefix(NodeName name) => name.Prefix ?? (name.Text.IndexOf(':') is > 0 and int colon ? name.Text[..colon] : null);

    private NodeName WithBindablePrefix(NodeName element) =>
        element.NamespaceURI is { } uri && !CanBind(element.Prefix ?? string.Empty, uri) ? WithOtherPrefix(element, uri) : element;

    private bool CanBind(string prefix, string uri) => XmlNamespaces.WhyNotBindable(prefix, uri, format.IsXml11) is null;

    private void TakeDeclaration(int index, string prefix, NodeName element)
    {
        ref TagAttribute declaration = ref attributes[index];
        bool repeated = settled.TryGetValue(prefix, out int earlier);
        if (repeated && declaration.IsImplied)
        {
            return;
        }

        string uri = TextOf(declaration);
        if (HasNamespaceOfItsOwn(element) && prefix == (element.Prefix ?? string.Empty) && uri != (element.NamespaceURI ?? string.Empty))
        {
            uri = declaration.NewValue = element.NamespaceURI ?? string.Empty;
            declaration.IsImplied = false;
            NoteRepair(declaration.Name.Text, $"{declaration.Name.Text}={Display.Quote(uri)}");
        }

        if (repeated)
        {
            if (TextOf(attributes[earlier]) != uri)
            {
                throw Repeated(declaration.Name);
            }

            changed = declaration.IsImplied = true;
            return;
        }

        string? fault = XmlNames.HasQualifiedForm(declaration.Name.Text) ? XmlNamespaces.WhyNotBindable(prefix, uri, format.IsXml11) : "that is not a qualified name";
        if (fault is not null && NamespaceAware)
        {
            throw XmlWriteException.For("the start tag", $"it has {Display.Text(declaration.Name.Text)}={Display.Quote(uri)}, but {fault}. Remove that declaration");
        }

        settled[prefix] = index;
        if (scope.UriOf(prefix) == uri)
        {
            declaration.IsImplied |= canonical;
            changed |= canonical;
        }
        else if (fault is null)
        {
            scope.Bind(prefix, uri);
        }
    }

    private void FixUpAttributes(NodeName element, int given)
    {
        // Prefixes that are right already must not be bound anew for the sake of another attribute.
        bool hasLevel1Prefix = false;
        KeepMeaningOf(element);
        for (int i = 0; i < given; i++)
        {
            KeepMeaningOf(attributes[i].Name);
        }

        for (int i = 0; i < given; i++)
        {
            NodeName name = attributes[i].Name;
            if (name.NamespaceURI is not { } uri || attributes[i].DeclaredPrefix is not null)
            {
                hasLevel1Prefix |= name.NamespaceURI is null && name.Text.Contains(':');
            }
            else if (name.Prefix is null || !scope.IsBound(name.Prefix, uri))
            {
                if (name.Prefix is null || settled.ContainsKey(name.Prefix) || !CanBind(name.Prefix, uri))
                {
                    attributes[i].Name = name = WithOtherPrefix(name, uri);
                    attributes[i].IsImplied = false;
                }

                Settle(name.Prefix!, uri);
            }
        }

        if (NamespaceAware && element.NamespaceURI is null)
        {
            Resolve(element);
        }

        hashed = 0;
        for (int i = 0; i < given && hasLevel1Prefix; i++)
        {
            if (attributes[i].Name.NamespaceURI is null && attributes[i].DeclaredPrefix is null)
            {
                // Resolving may add a declaration, and so replace the array.
                NodeName resolved = Resolve(attributes[i].Name);
                attributes[i].Name = resolved;
            }

            RequireUnique(i, asWritten: !NamespaceAware);
        }
    }

    private void KeepMeaningOf(NodeName name)
    {
        if (WrittenPrefix(name) is { } prefix && (name.NamespaceURI is { } uri ? scope.IsBound(prefix, uri) : scope.UriOf(prefix).Length > 0))
        {
            settled.TryAdd(prefix, -1);
        }
    }

    /// <summary>Makes the prefix mean the URI for the rest of the tag, declaring it if it does not yet.</summary>
    private void Settle(string prefix, string uri)
    {
        settled.TryAdd(prefix, -1);
        if (scope.UriOf(prefix) != uri)
        {
            scope.Bind(prefix, uri);
            Add(new NodeName(XmlNamespaces.DeclarationName(prefix))).NewValue = uri;
            changed = true;
        }
    }

    private NodeName WithOtherPrefix(NodeName name, string uri)
    {
        if (uri == XmlNamespaces.Xmlns)
        {
            throw XmlWriteException.For("the start tag", $"{Display.Quote(name.Text)} is in {uri}, which is for namespace declarations only. Give it another namespace");
        }

        string prefix = scope.PrefixOf(uri) ?? scope.NewPrefix();
        var renamed = new NodeName($"{prefix}:{name.LocalName}", prefix, uri);
        NoteRepair(name.Text, renamed.Text);
        return renamed;
    }

    /// <summary>The name that a parser will make of one that has no namespace of its own.</summary>
    private NodeName Resolve(NodeName name)
    {
        if (!name.Text.Contains(':'))
        {
            return name;
        }

        string? prefix = XmlNames.HasQualifiedForm(name.Text) ? WrittenPrefix(name) : null;
        if (prefix is not null && !settled.ContainsKey(prefix) && OuterNamespaces?.Invoke(prefix) is { } outer && CanBind(prefix, outer))
        {
            Settle(prefix, outer);
        }

        return prefix is not null && scope.UriOf(prefix) is { Length: > 0 } uri ? NodeName.InNamespace(uri, name.Text)
            : !NamespaceAware ? name
            : prefix is null ? throw XmlWriteException.For("the start tag", $"{Display.Quote(name.Text)} is not a qualified name. Use one colon at most, between a prefix and a local name")
            : throw XmlWriteException.For("the start tag", $"the prefix of {Display.Quote(name.Text)} is not declared. Declare xmlns:{Display.Text(prefix)}, or give the name a namespace with the method that ends in NS");
    }

    // The first tag of a canonical form also declares what it inherits from ancestors that are not written.
    private void DeclareAllInScope()
    {
        scope.HasUnwritten = false;
        foreach (ref TagAttribute attribute in attributes.AsSpan(0, count))
        {
            attribute.IsImplied |= attribute.DeclaredPrefix is not null;
        }

        foreach ((string prefix, string uri) in scope.Declarations())
        {
            Add(new NodeName(XmlNamespaces.DeclarationName(prefix))).NewValue = uri;
            changed = true;
        }
    }

    private void NoteRepair(string given, string written)
    {
        changed = true;
        if (format.Options.Logger is { } logger)
        {
            LogRepair(logger, given, written);
        }
    }

    [LoggerMessage(Level = LogLevel.Warning, Message = "{Given} is written as {Written}, to keep a name in its namespace.")]
    private static partial void LogRepair(ILogger logger, string given, string written);
}
