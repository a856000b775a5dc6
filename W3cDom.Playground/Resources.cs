using System.Reflection;

namespace W3cDom.Playground;

/// <summary>The files that are built into this assembly.</summary>
internal static class Resources
{
    public static IEnumerable<(string Name, Stream Content)> In(string folder)
    {
        Assembly own = typeof(Resources).Assembly;
        return own.GetManifestResourceNames()
            .Where(name => name.StartsWith(folder + "/", StringComparison.Ordinal))
            .Select(name => (name[(folder.Length + 1)..], own.GetManifestResourceStream(name)!));
    }
}
