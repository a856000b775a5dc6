using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>What a prefix means. The prefix "" is the default namespace, and the URI "" is none.</summary>
internal sealed class Binding(string prefix, string uri, AttrImpl? source, Binding? earlier)
{
    public string Prefix => prefix;

    public string Uri => uri;

    /// <summary>The attribute that says so; null if only the use of the prefix does.</summary>
    public AttrImpl? Source => source;

    /// <summary>The binding that was made before this one, on the same element or an ancestor. Descendants share the chain.</summary>
    public Binding? Earlier => earlier;

    /// <summary>Counts up from the root, in the order of declaration.</summary>
    public int Order { get; } = earlier is null ? 0 : earlier.Order + 1;
}
