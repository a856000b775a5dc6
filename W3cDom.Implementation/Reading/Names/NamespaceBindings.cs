using System.Runtime.InteropServices;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>The namespace declarations in scope. Declaring, resolving and leaving a scope each take constant time.</summary>
internal sealed class NamespaceBindings
{
    private readonly List<(PrefixBinding Prefix, string? Before, int Level)> undo = [];
    private Dictionary<string, PrefixBinding>? prefixes;

    // Each URI, and how many prefixes other than the default are bound to it.
    private Dictionary<string, int>? uris;
    private Dictionary<(Symbol Symbol, string? Uri), NodeName>? rebound;
    private int aliases;

    // New names mostly come in runs with the same prefix.
    private PrefixBinding? lastFound;

    public PrefixBinding Default { get; } = new(null);

    /// <summary>Goes up whenever a binding changes, so that names resolved since then need not be resolved again.</summary>
    public long Epoch { get; private set; } = 1;

    /// <summary>The level of the innermost element that declares anything, where the root is 0; -1 for none.</summary>
    public int InnermostLevel => undo.Count == 0 ? -1 : undo[^1].Level;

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
        for (int i = undo.Count - 1; i >= 0; i--)
        {
            PrefixBinding binding = undo[i].Prefix;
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
        if (!(uris ??= []).GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out string? uri, out _))
        {
            uris.Add(uri = text.ToString(), 0);
            Size += 100 + (2L * uri.Length);
        }

        return uri;
    }

    /// <summary>Binds a prefix to a URI from <see cref="InternUri"/>, for the element at a level.</summary>
    public void Declare(PrefixBinding prefix, string uri, int level)
    {
        if (prefix.Prefix != "xml" && prefix.Uri != NodeName.NoneIfEmpty(uri))
        {
            undo.Add((prefix, prefix.Uri, level));
            Bind(prefix, NodeName.NoneIfEmpty(uri));
        }
    }

    /// <summary>Ends the declarations of the element at a level.</summary>
    public void Leave(int level)
    {
        while (InnermostLevel >= level)
        {
            Bind(undo[^1].Prefix, undo[^1].Before);
            undo.RemoveAt(undo.Count - 1);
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
        HashSet<PrefixBinding> declared = [.. undo.Select(entry => entry.Prefix)];
        HashSet<string?> bound = [.. undo.Select(entry => entry.Before), .. declared.Select(binding => binding.Uri)];
        prefixes = prefixes?.Where(pair => declared.Contains(pair.Value)).ToDictionary();
        uris = uris?.Where(pair => bound.Contains(pair.Key)).ToDictionary();
        (rebound, lastFound) = (null, null);
        Size = -200L * undo.Count;
    }

    private void Bind(PrefixBinding prefix, string? uri)
    {
        if (prefix != Default && prefix.Uri is { } old)
        {
            ref int users = ref CollectionsMarshal.GetValueRefOrNullRef(uris!, old);
            users--;
            aliases -= users > 0 ? 1 : 0;
        }

        if (prefix != Default && uri is not null)
        {
            ref int users = ref CollectionsMarshal.GetValueRefOrNullRef(uris!, uri);
            aliases += users > 0 ? 1 : 0;
            users++;
        }

        prefix.Uri = uri;
        Epoch++;
    }
}
