namespace W3cDom.Jaxp;

internal static class FileUris
{
    /// <summary>Each part of the path is escaped, so that a <c>%</c> or a <c>#</c> in a name stays a part of it.</summary>
    public static string Of(FileInfo file)
    {
        ArgumentNullException.ThrowIfNull(file);
        IEnumerable<string> parts = file.FullName.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString);
        string path = string.Join('/', parts).Replace("%3A", ":", StringComparison.Ordinal);
        return path.StartsWith("//", StringComparison.Ordinal) ? "file:" + path : "file:///" + path.TrimStart('/');
    }
}
