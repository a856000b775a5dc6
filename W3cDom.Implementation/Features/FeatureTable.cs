namespace W3cDom.Features;

/// <summary>The modules that this library has, for <c>HasFeature</c>, <c>IsSupported</c> and <c>GetFeature</c>.</summary>
internal static class FeatureTable
{
    public static bool Has(string? name, string? version) => Find(name, version) is not null;

    /// <summary>The object that has a feature's members for a node or an implementation that is known to have the feature.</summary>
    public static object FaceOf(object owner, string name, string? version)
    {
        // As the W3C's tests read Core, a node answers a bare name with itself. A "+" or a version asks for the module's own object.
        bool wantsNode = owner is INode && name is not ['+', ..] && string.IsNullOrEmpty(version);
        return wantsNode ? owner : Find(name, version)?.Face?.Invoke(owner) ?? owner;
    }

    private static Feature? Named(string? name) => name?.ToUpperInvariant() switch
    {
        "XML" or "CORE" => new(["1.0", "2.0", "3.0"]),
        "XMLVERSION" => new(["1.0", "1.1"]),
        "TRAVERSAL" or "RANGE" or "EVENTS" or "MUTATIONEVENTS" => new(["2.0"]),
        "LS" => new(["3.0"], owner => owner is INode ? DOMImplementationImpl.Instance : owner),
        "XPATH" => new(["3.0"], XPath.Evaluator.For),
        _ => null,
    };

    // A leading "+" asks for a feature that may need GetFeature to reach. All of ours can be reached either way.
    private static Feature? Find(string? name, string? version)
    {
        Feature? feature = Named(name is ['+', .. var rest] ? rest : name);
        return string.IsNullOrEmpty(version) || feature?.Versions.Contains(version) == true ? feature : null;
    }

    // Without a face, the members are those of the node or implementation that was asked.
    private sealed record Feature(string[] Versions, Func<object, object>? Face = null);
}
