using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>What a prefix means. The prefix "" is the default namespace, and the URI "" is none.</summary>
/// <param name="Source">The attribute that says so; null if only the use of the prefix does.</param>
/// <param name="Order">Counts up from the root, in the order of declaration.</param>
internal sealed record Binding(string Prefix, string Uri, AttrImpl? Source, int Order);
