using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>The namespace declarations in scope. Declaring, resolving and leaving a scope each take constant time.</summary>
internal sealed class NamespaceBindings
{
    // The first "inScope" of these are in force, outermost first. The others wait to be used again.
    private readonly List<Declaration> declarations = [];
    private int inScope;

    private Dictionary<string, PrefixBinding>? prefixes;
    private Dictionary<string, KnownUri>? uris;
    private Dictionary<(Symbol Symbol, string? Uri), NodeName>? rebound;
    private int aliases;

    // New names mostly come in runs with the same prefix.
    private PrefixBinding? lastFound;

    public PrefixBinding Default { get; } = new(null);

    /// <summary>Goes up whenever a binding changes, so that names resolved since then need not be resolved again.</summary>
    public long Epoch { get; private set; } = 1;

    /// <summary>The level of the innermost element that declares anything, where the root is 0; -1 for none.</summary>
    public int InnermostLevel => inScope == 0 ? -1 : declarations[inScope - 1].Level;

    /// <summary>Whether two prefixes have the same namespace. Only then can two different attribute names mean the same.</summary>
    public bool HasAliases => aliases > 0;

    /// <summary>Roughly how much memory the tables have gained since they were last trimmed.</summary>
    public long Size { get; private set; }

    /// <summary>The binding of a prefix, where "" is the default namespace.</summary>
    public PrefixBinding Of(ReadOnlySpan<char> prefix)
    {
        if (prefix.IsEmpty)
        {
            return Default;
        }

        if (prefix.SequenceEqual(lastFound?.Prefix))
        {
            return lastFound!;
        }

        if (!(prefixes ??= []).GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(prefix, out PrefixBinding? binding))
        {
            binding = new PrefixBinding(prefix.ToString()) { Uri = XmlNamespaces.ReservedNamespace(prefix) };
            prefixes.Add(binding.Prefix!, binding);
        }

        return lastFound = binding;
    }

    public string? Resolve(string prefix) =>
        prefix.Length == 0 ? Default.Uri : prefixes?.GetValueOrDefault(prefix)?.Uri ?? XmlNamespaces.ReservedNamespace(prefix);

    /// <summary>The innermost prefix that is bound to a namespace: "" for the default namespace, null if there is none.</summary>
    public string? ClosestPrefix(string uri)
    {
        for (int i = inScope - 1; i >= 0; i--)
        {
            PrefixBinding binding = declarations[i].Prefix;
            if (binding.Uri is not null && binding.Uri == uri)
            {
                return binding.Prefix ?? string.Empty;
            }
        }

        return null;
    }

    public string InternUri(ReadOnlySpan<byte> utf8)
    {
        Span<char> buffer = utf8.Length <= 256 ? stackalloc char[utf8.Length] : new char[utf8.Length];
        ReadOnlySpan<char> text = buffer[..Encoding.UTF8.GetChars(utf8, buffer)];
        if (!(uris ??= []).GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out KnownUri? uri))
        {
            uri = new KnownUri(text.ToString());
            uris.Add(uri.Text, uri);
            Size += 100 + (2L * text.Length);
        }

        return uri.Text;
    }

    /// <summary>Binds a prefix to a URI from <see cref="InternUri"/>, for the element at a level.</summary>
    public void Declare(PrefixBinding prefix, string uri, int level)
    {
        if (prefix.Prefix != "xml" && prefix.Uri != NodeName.NoneIfEmpty(uri))
        {
            if (inScope == declarations.Count)
            {
                declarations.Add(new Declaration(prefix));
            }

            Declaration declaration = declarations[inScope++];
            (declaration.Prefix, declaration.UriBefore, declaration.Level) = (prefix, prefix.Uri, level);
            Bind(prefix, NodeName.NoneIfEmpty(uri));
        }
    }

    /// <summary>Ends the declarations of the element at a level.</summary>
    public void Leave(int level)
    {
        while (InnermostLevel >= level)
        {
            Declaration ended = declarations[--inScope];
            Bind(ended.Prefix, ended.UriBefore);
        }
    }

    /// <summary>The name of a symbol in a namespace, given the name that it had last. Each pair is made once.</summary>
    public NodeName NameOf(Symbol symbol, string? uri, NodeName? last)
    {
        if (last is not null && (object?)last.NamespaceURI == uri)
        {
            return last;
        }

        string? prefix = symbol.Prefix!.Prefix;
        if (last is null)
        {
            return new NodeName(symbol.Text, prefix, uri);
        }

        (rebound ??= []).TryAdd((symbol, last.NamespaceURI), last);
        if (!rebound.TryGetValue((symbol, uri), out NodeName? name))
        {
            rebound.Add((symbol, uri), name = new NodeName(symbol.Text, prefix, uri));
            Size += 200;
        }

        return name;
    }

    /// <summary>Forgets all that is not in scope. The symbols must be forgotten too, for they point here.</summary>
    public void Trim()
    {
        declarations.RemoveRange(inScope, declarations.Count - inScope);
        HashSet<PrefixBinding> declared = [.. declarations.Select(entry => entry.Prefix)];
        HashSet<string?> bound = [.. declarations.Select(entry => entry.UriBefore), .. declared.Select(binding => binding.Uri)];
        prefixes = prefixes?.Where(pair => declared.Contains(pair.Value)).ToDictionary();
        uris = uris?.Where(pair => bound.Contains(pair.Key)).ToDictionary();
        (rebound, lastFound) = (null, null);
        Size = -200L * inScope;
    }

    private void Bind(PrefixBinding prefix, string? uri)
    {
        if (prefix != Default && prefix.Uri is { } old)
        {
            KnownUri left = uris![old];
            left.Prefixes--;
            aliases -= left.Prefixes > 0 ? 1 : 0;
        }

        if (prefix != Default && uri is not null)
        {
            KnownUri taken = uris![uri];
            aliases += taken.Prefixes > 0 ? 1 : 0;
            taken.Prefixes++;
        }

        prefix.Uri = uri;
        Epoch++;
    }

    // These two are classes, since their collections would otherwise have to be compiled on the first call.
    private sealed class Declaration(PrefixBinding prefix)
    {
        public PrefixBinding Prefix { get; set; } = prefix;

        public string? UriBefore { get; set; }

        public int Level { get; set; }
    }

    private sealed class KnownUri(string text)
    {
        public string Text => text;

        /// <summary>How many prefixes other than the default are bound to it.</summary>
        public int Prefixes { get; set; }
    }
}
