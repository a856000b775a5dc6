namespace W3cDom.Conformance.DomSuite;

/// <summary>The parser settings that a test can choose, under the suite's names.</summary>
public sealed record LoadSettings
{
    public bool NamespaceAware { get; init; }

    public bool Validating { get; init; }

    /// <summary>Whether the fixture is validated against the XML Schema that it names. This implies namespaces.</summary>
    public bool SchemaValidating { get; init; }

    public bool ExpandEntityReferences { get; init; }

    public bool Coalescing { get; init; }

    public bool IgnoringElementContentWhitespace { get; init; }
}
