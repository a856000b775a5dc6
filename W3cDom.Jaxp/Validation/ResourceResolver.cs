using W3cDom.LoadSave;

namespace W3cDom.Jaxp;

/// <summary>Asks the resolver of a schema factory or a validator, and gives its answers in the form that a parser takes.</summary>
internal sealed class ResourceResolver(ILSResourceResolver? resolver) : EntityResolver
{
    public InputSource? ResolveEntity(string? publicId, string systemId) =>
        SourceOf(resolver?.ResolveResource(XMLConstants.XML_DTD_NS_URI, null, publicId, systemId, null));

    public InputSource? ResolveSchema(string? namespaceURI, string? location, string? baseUri) =>
        SourceOf(resolver?.ResolveResource(XMLConstants.W3C_XML_SCHEMA_NS_URI, namespaceURI, null, location, baseUri));

    private static InputSource? SourceOf(ILSInput? input)
    {
        if (input is null)
        {
            return null;
        }

        StringReader? data = input is { ByteStream: null, StringData: [_, ..] text } ? new(text) : null;
        return new InputSource
        {
            CharacterStream = input.CharacterStream ?? data,
            ByteStream = input.ByteStream,
            Encoding = input.Encoding,
            PublicId = input.PublicId,
            SystemId = input is { SystemId: { } id, BaseURI: { } start } ? SystemIds.Expand(id, start) : input.SystemId,
        };
    }
}
