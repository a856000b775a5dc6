using W3cDom.Conformance.Cli;

namespace W3cDom.Conformance.Catalogs;

/// <summary>A temporary folder of catalogs and DTDs.</summary>
internal sealed class CatalogFolder : IDisposable
{
    private readonly ScratchFolder folder = new();

    public string Root => folder.Root;

    public string Uri => new Uri(Root + "/").AbsoluteUri;

    public string PathOf(string name) => folder.PathOf(name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        return folder.Write(name, text);
    }

    public string Catalog(string entries, string name = "catalog.xml") =>
        Write(name, $"<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>{entries}</catalog>");

    public void Dispose() => folder.Dispose();
}
