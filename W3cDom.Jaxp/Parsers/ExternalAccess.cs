namespace W3cDom.Jaxp;

/// <summary>The value of an ACCESS_EXTERNAL property: protocols between commas, or "all". Null if the program has not set it.</summary>
internal readonly record struct ExternalAccess(string Property, string? Protocols)
{
    public bool IsSet => Protocols is not null;

    /// <summary>Why a URI may not be opened; null if the list has its protocol.</summary>
    public string? WhyNot(string uri)
    {
        string scheme = SystemIds.SchemeOf(uri);
        string[] listed = (Protocols ?? string.Empty).ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries);
        string name = Property == XMLConstants.ACCESS_EXTERNAL_DTD
            ? nameof(XMLConstants.ACCESS_EXTERNAL_DTD)
            : nameof(XMLConstants.ACCESS_EXTERNAL_SCHEMA);
        return listed is ["all"] || listed.Contains(scheme) ? null : $"XMLConstants.{name} does not allow \"{scheme}\" access.";
    }
}
