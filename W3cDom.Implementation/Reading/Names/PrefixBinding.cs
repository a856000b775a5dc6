namespace W3cDom.Reading;

/// <summary>A prefix, and the namespace that it is bound to at the place that the tokenizer has reached.</summary>
internal sealed class PrefixBinding(string? prefix)
{
    /// <summary>Null for the default namespace.</summary>
    public string? Prefix => prefix;

    /// <summary>Null if it is not bound. Equal URIs are the same object.</summary>
    public string? Uri { get; set; }
}
