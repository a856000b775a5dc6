using System.Reflection;

namespace W3cDom.Conformance.Docs;

/// <summary>The checkout that the tests were built from. Names are relative to its root, with forward slashes.</summary>
internal static class Repository
{
    private static readonly string Root = typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(attribute => attribute.Key == "RepositoryRoot").Value;

    public static IEnumerable<string> Manual => Files("docs", "*.md").Prepend("README.md");

    public static string PathOf(string name) => Path.GetFullPath(name, Root);

    public static bool Has(string path) => Path.Exists(path) && path.StartsWith(Root, StringComparison.Ordinal);

    public static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.EnumerateFiles(PathOf(folder), pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);
}
