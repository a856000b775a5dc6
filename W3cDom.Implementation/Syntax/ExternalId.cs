namespace W3cDom.Syntax;

/// <summary>How the identifiers of a doctype, an entity or a notation are written.</summary>
internal static class ExternalId
{
    /// <summary>Whether a system identifier can be put in quotes at all. It has no escapes.</summary>
    public static bool CanQuote(string systemId) => !(systemId.Contains('"') && systemId.Contains('\''));

    /// <summary>The keyword and the quoted identifiers, after a space; "" if there are none.</summary>
    public static string Format(string? publicId, string? systemId)
    {
        string keyword = publicId is not null ? $" PUBLIC \"{publicId}\"" : systemId is not null ? " SYSTEM" : string.Empty;
        return systemId is null ? keyword : systemId.Contains('"') ? $"{keyword} '{systemId}'" : $"{keyword} \"{systemId}\"";
    }
}
