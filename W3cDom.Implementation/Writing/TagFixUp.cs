using Microsoft.Extensions.Logging;
using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>
/// Brings a start tag's declarations into scope, and applies <see cref="NamespaceFixUp"/> to it. A Level 1 name is written as it stands,
/// and must be one that a parser can resolve.
/// </summary>
internal sealed partial class TagFixUp(TagAttributes attributes, OutputFormat format, PrefixBindings scope) : IFixableTag
{
    private const int FewPrefixes = 64;

    private readonly NamespaceFixUp fixUp = new(format.IsXml11, keepsPrefixes: true);
    private readonly bool canonical = format.Options.Canonical;

    // The index of the tag's declaration of each prefix.
    private Dictionary<string, int> declarations = [];
    private NodeName element = new(string.Empty);
    private int given;
    private bool changed;

    /// <summary>False to write Level 1 names without asking what their colons mean.</summary>
    public bool NamespaceAware { get; set; } = true;

    /// <summary>What a Level 1 name's prefix means outside the part of a tree that is being written.</summary>
    public Func<string, string?>? OuterNamespaces { get; set; }

    /// <summary>Null unless the exclusive canonical form is written.</summary>
    public ExclusiveDeclarations? Exclusive { get; } =
        format.Options.Exclusive ? new(attributes, scope, format.Options.InclusivePrefixes ?? []) : null;

    public int NameCount => 1 + given;

    /// <summary>Settles the tag. True if it must be written again; the declarations that were added are its last attributes.</summary>
    public bool Fix(ref NodeName name)
    {
        declarations = declarations.Count > FewPrefixes ? [] : declarations;
        declarations.Clear();
        (element, given, changed) = (name, attributes.Count, false);
        for (int i = 0; i < given; i++)
        {
            changed |= attributes[i].IsImplied;
            if (attributes[i].DeclaredPrefix is { } prefix)
            {
                TakeDeclaration(i, prefix);
            }
        }

        fixUp.Fix(this);
        ResolveLevel1Names();
        if (Exclusive is not null)
        {
            changed |= Exclusive.Choose(element);
        }
        else if (scope.HasUnwritten)
        {
            DeclareAllInScope();
        }

        name = element;
        return changed;
    }

    public NodeName NameAt(int index) => index == 0 ? element : attributes[index - 1].Name;

    public string UriOf(string prefix) => scope.UriOf(prefix);

    public string? PrefixOf(string uri) => scope.PrefixOf(uri);

    public string NewPrefix() => scope.NewPrefix();

    public void Apply(int index, string prefix, string uri)
    {
        NodeName name = NameAt(index);
        if (uri == XmlNamespaces.Xmlns)
        {
            string reason = $"{Display.Quote(name.Text)} is in {uri}, which is for namespace declarations only. Give it another namespace";
            throw XmlWriteException.For(XmlWriteErrorCode.InvalidNamespace, "the start tag", reason);
        }

        if (prefix != (name.Prefix ?? string.Empty))
        {
            var renamed = new NodeName($"{prefix}:{name.LocalName}", prefix, uri);
            NoteRepair(name.Text, renamed.Text);
            if (index == 0)
            {
                element = renamed;
            }
            else
            {
                (attributes[index - 1].Name, attributes[index - 1].IsImplied) = (renamed, false);
            }
        }

        Declare(prefix, uri);
    }

    private void TakeDeclaration(int index, string prefix)
    {
        ref TagAttribute declaration = ref attributes[index];
        bool repeated = declarations.TryGetValue(prefix, out int earlier);
        if (repeated && declaration.IsImplied)
        {
            return;
        }

        string uri = attributes.TextOf(index);
        bool isOverridden = NamespaceFixUp.HasOwnNamespace(element) && prefix == fixUp.PrefixOfElement(element);
        if (isOverridden && uri != (element.NamespaceURI ?? string.Empty))
        {
            uri = declaration.NewValue = element.NamespaceURI ?? string.Empty;
            declaration.IsImplied = false;
            NoteRepair(declaration.Name.Text, $"{declaration.Name.Text}={Display.Quote(uri)}");
        }

        if (repeated)
        {
            declaration.IsImplied = attributes.TextOf(earlier) == uri ? true : throw TagAttributes.Repeated(declaration.Name);
            changed = true;
            return;
        }

        declarations[prefix] = index;
        bool isLegal = RequireLegal(declaration.Name, prefix, uri);
        if (scope.UriOf(prefix) == uri)
        {
            declaration.IsImplied |= canonical;
            changed |= canonical;
        }
        else if (isLegal)
        {
            scope.Bind(prefix, uri);
        }
    }

    // Without namespaces it is an ordinary attribute, and is let through.
    private bool RequireLegal(NodeName declaration, string prefix, string uri)
    {
        string? fault = XmlNames.HasQualifiedForm(declaration.Text)
            ? XmlNamespaces.WhyNotBindable(prefix, uri, format.IsXml11)
            : "that is not a qualified name";
        if (fault is not null && NamespaceAware)
        {
            string reason = $"it has {Display.Text(declaration.Text)}={Display.Quote(uri)}, but {fault}. Remove that declaration";
            throw XmlWriteException.For(XmlWriteErrorCode.InvalidNamespace, "the start tag", reason);
        }

        return fault is null;
    }

    private void Declare(string prefix, string uri)
    {
        if (scope.UriOf(prefix) != uri)
        {
            scope.Bind(prefix, uri);
            attributes.AddDeclaration(prefix, uri);
            changed = true;
        }
    }

    private void ResolveLevel1Names()
    {
        if (NamespaceAware && element.NamespaceURI is null)
        {
            Resolve(element);
        }

        bool hasLevel1Prefix = false;
        foreach (ref TagAttribute attribute in attributes.All[..given])
        {
            hasLevel1Prefix |= attribute.Name.NamespaceURI is null && attribute.Name.Text.Contains(':');
        }

        // Two names may turn out to be the same.
        attributes.ForgetNames();
        for (int i = 0; i < given && hasLevel1Prefix; i++)
        {
            if (attributes[i].Name.NamespaceURI is null && attributes[i].DeclaredPrefix is null)
            {
                NodeName resolved = Resolve(attributes[i].Name);
                attributes[i].Name = resolved;
            }

            attributes.RequireUnique(i, asWritten: !NamespaceAware);
        }
    }

    /// <summary>The name that a parser will make of one that has no namespace of its own.</summary>
    private NodeName Resolve(NodeName name)
    {
        if (!name.Text.Contains(':'))
        {
            return name;
        }

        if (!XmlNames.HasQualifiedForm(name.Text))
        {
            string reason = $"{Display.Quote(name.Text)} is not a qualified name. Use one colon at most, between a prefix and a local name";
            return NamespaceAware ? throw XmlWriteException.For(XmlWriteErrorCode.InvalidName, "the start tag", reason) : name;
        }

        string prefix = name.WrittenPrefix!;
        bool isOpen = scope.UriOf(prefix).Length == 0 && !declarations.ContainsKey(prefix);
        if (isOpen && OuterNamespaces?.Invoke(prefix) is { } outer && XmlNamespaces.WhyNotBindable(prefix, outer, format.IsXml11) is null)
        {
            Declare(prefix, outer);
        }

        if (scope.UriOf(prefix) is { Length: > 0 } uri)
        {
            return NodeName.InNamespace(uri, name.Text);
        }

        string undeclared = $"the prefix of {Display.Quote(name.Text)} is not declared. "
            + $"Declare xmlns:{Display.Text(prefix)}, or give the name a namespace with the method that ends in NS";
        return NamespaceAware ? throw XmlWriteException.For(XmlWriteErrorCode.UnboundPrefix, "the start tag", undeclared) : name;
    }

    // The first tag of the inclusive canonical form also declares what it inherits from ancestors that are not written.
    private void DeclareAllInScope()
    {
        scope.HasUnwritten = false;
        attributes.ImplyDeclarations();
        foreach ((string prefix, string uri) in scope.Declarations())
        {
            attributes.AddDeclaration(prefix, uri);
        }

        changed = true;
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
