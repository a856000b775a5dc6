namespace W3cDom.Jaxp;

/// <summary>Finds what <c>xsl:import</c>, <c>xsl:include</c> and <c>document()</c> name.</summary>
public interface URIResolver
{
    /// <summary>The source for a reference. With null, a local file is opened if <c>ACCESS_EXTERNAL_STYLESHEET</c> allows it.</summary>
    /// <param name="href">The reference as it is written.</param>
    /// <param name="baseUri">The URI of the document that has it; null if that has none.</param>
    Source? Resolve(string href, string? baseUri);
}
