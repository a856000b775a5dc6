using System.Text;

namespace W3cDom.Conformance.Reading;

/// <summary>Serves entities from strings, by their system identifiers as they are written.</summary>
internal sealed class MemoryResolver(Dictionary<string, string> files) : IEntityResolver
{
    public Stream Resolve(string publicId, string systemId, string baseUri) =>
        files.TryGetValue(systemId, out string text) ? new MemoryStream(Encoding.UTF8.GetBytes(text)) : null;
}
