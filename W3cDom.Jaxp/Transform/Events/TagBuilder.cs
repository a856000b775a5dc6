namespace W3cDom.Jaxp;

/// <summary>Makes start tags that have the declarations they need and no others, in the places where the JDK puts them.</summary>
/// <param name="methodIsOpen">
/// Whether the first tag will choose the output method. The JDK holds that tag back, and then starts it with its own declaration.
/// </param>
internal sealed class TagBuilder(bool methodIsOpen)
{
    private readonly Dictionary<string, string> inScope = new() { [string.Empty] = string.Empty, ["xml"] = XMLConstants.XML_NS_URI };
    private readonly Stack<(int Depth, string Prefix, string? Uri)> hidden = new();
    private readonly HashSet<string> usedHere = [];
    private List<ResultAttribute> attributes = [];
    private int depth;

    /// <summary>Whether the tag that is being made is one that the JDK holds back.</summary>
    public bool IsHeldBack { get; private set; } = methodIsOpen;

    /// <summary>Adds a declaration, unless it is in force.</summary>
    public void Declare(string prefix, string uri)
    {
        if (Bind(prefix, uri))
        {
            Put(ResultAttribute.Declaration(prefix, uri));
        }
    }

    /// <summary>Brings a prefix into force for a declaration that will follow. False if it already is.</summary>
    public bool Bind(string prefix, string uri)
    {
        usedHere.Add(prefix);
        string? outer = inScope.GetValueOrDefault(prefix);
        bool isNew = outer != uri && (uri.Length > 0 || prefix.Length == 0);
        if (isNew)
        {
            hidden.Push((depth, prefix, outer));
            inScope[prefix] = uri;
        }

        return isNew;
    }

    /// <summary>Adds a declaration even if it is in force.</summary>
    public void Redeclare(string prefix, string uri)
    {
        Bind(prefix, uri);
        if (uri.Length > 0 || prefix.Length == 0)
        {
            Put(ResultAttribute.Declaration(prefix, uri));
        }
    }

    /// <summary>Adds an ordinary attribute, after the declaration that it needs.</summary>
    public void Add(string name, string? uri, string value, bool isId = false)
    {
        string prefix = ResultName.PrefixOf(name);
        if (!string.IsNullOrEmpty(uri))
        {
            prefix = PrefixFor(uri, prefix);
            Declare(prefix, uri);
            name = $"{prefix}:{ResultName.LocalNameOf(name)}";
        }
        else if (prefix.Length > 0)
        {
            uri = inScope.GetValueOrDefault(prefix)
                ?? throw new TransformerException($"The prefix of the attribute '{name}' is not declared. Add xmlns:{prefix}.");
        }

        attributes.Add(new ResultAttribute(new ResultName(name, uri ?? string.Empty), value, isId));
    }

    /// <summary>Completes the tag, and opens its element. A null <paramref name="uri"/> leaves it to the declarations.</summary>
    public ResultTag Open(string name, string? uri)
    {
        string prefix = ResultName.PrefixOf(name);
        if (uri is not null)
        {
            Declare(prefix, uri);
        }

        if (IsHeldBack)
        {
            LeadWith(prefix);
        }

        var tag = new ResultTag(new ResultName(name, inScope.GetValueOrDefault(prefix)), attributes, IsLevel1: uri is null);
        attributes = [];
        usedHere.Clear();
        IsHeldBack = false;
        depth++;
        return tag;
    }

    /// <summary>Closes the innermost element.</summary>
    public void Close()
    {
        depth = depth > 0 ? depth - 1 : throw new TransformerException("An element is ended, but none is open.");
        while (hidden.TryPeek(out var binding) && binding.Depth == depth)
        {
            hidden.Pop();
            inScope.Remove(binding.Prefix);
            if (binding.Uri is not null)
            {
                inScope.Add(binding.Prefix, binding.Uri);
            }
        }
    }

    private void Put(ResultAttribute declaration)
    {
        int index = attributes.FindIndex(attribute => attribute.Name == declaration.Name);
        if (index < 0)
        {
            attributes.Add(declaration);
        }
        else
        {
            attributes[index] = declaration;
        }
    }

    private string PrefixFor(string uri, string wanted)
    {
        string prefix = uri == XMLConstants.XML_NS_URI ? "xml" : wanted;
        for (int number = 0; prefix.Length == 0 || (usedHere.Contains(prefix) && inScope.GetValueOrDefault(prefix) != uri); number++)
        {
            prefix = FormattableString.Invariant($"ns{number}");
        }

        return prefix;
    }

    // The first ordinary attribute ends the holding back, so a declaration that comes after one stays where it is.
    private void LeadWith(string prefix)
    {
        int index = attributes.FindIndex(attribute => attribute.Declares is null || attribute.Declares == prefix);
        if (index > 0 && attributes[index] is { Declares: not null } own)
        {
            attributes.RemoveAt(index);
            attributes.Insert(0, own);
        }
    }
}
