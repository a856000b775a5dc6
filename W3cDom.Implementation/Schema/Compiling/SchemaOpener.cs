using W3cDom.Reading;

namespace W3cDom.Schema;

/// <summary>Opens schemas: what the resolver gives, and files under the folder of one that the program named.</summary>
internal sealed class SchemaOpener(IEntityResolver? resolver)
{
    private readonly List<IEntityResolver> resolvers = resolver is null ? [] : [resolver];

    public FileStream OpenNamed(string path)
    {
        FileStream stream = InputFile.Open(path, FileOptions.None);
        AllowFolderOf(path);
        return stream;
    }

    public void AllowNamed(string uri)
    {
        if (Uri.TryCreate(uri, UriKind.Absolute, out Uri? parsed) && parsed is { IsFile: true, IsUnc: false })
        {
            AllowFolderOf(parsed.LocalPath);
        }
    }

    /// <exception cref="IOException">It cannot or may not be opened; the message says why.</exception>
    public Stream Open(string location, string? baseUri)
    {
        Exception? firstRefusal = null;
        foreach (IEntityResolver candidate in resolvers)
        {
            try
            {
                if (candidate.Resolve(null, location, baseUri) is { } stream)
                {
                    return stream;
                }
            }
            catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
            {
                firstRefusal ??= refusal;
            }
        }

        string silence = resolvers.Count == 0 ? "There is no resolver to open it." : "The resolver declined it.";
        throw new IOException(firstRefusal?.Message ?? silence, firstRefusal);
    }

    private void AllowFolderOf(string path)
    {
        string? folder = Path.GetDirectoryName(Path.GetFullPath(path));
        if (Directory.Exists(folder))
        {
            resolvers.Add(new FileEntityResolver(folder));
        }
    }
}
