namespace W3cDom.TestSuite;

/// <summary>The parser settings that a test can choose, under the suite's names.</summary>
public sealed record LoadSettings
{
    /// <summary>Whether namespaces are read.</summary>
    public bool NamespaceAware { get; init; }

    /// <summary>Whether the fixture is validated against its DTD.</summary>
    public bool Validating { get; init; }

    /// <summary>Whether the fixture is validated against the XML Schema that it names. This implies namespaces.</summary>
    public bool SchemaValidating { get; init; }

    /// <summary>Whether an entity's content takes the place of its reference.</summary>
    public bool ExpandEntityReferences { get; init; }

    /// <summary>Whether CDATA sections become text.</summary>
    public bool Coalescing { get; init; }

    /// <summary>Whether whitespace is dropped where the DTD allows only elements.</summary>
    public bool IgnoringElementContentWhitespace { get; init; }
}
