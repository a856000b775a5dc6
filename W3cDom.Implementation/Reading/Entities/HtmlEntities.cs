using System.Collections.Frozen;

namespace W3cDom.Reading;

/// <summary>The named character references of HTML5. The table is read when it is first needed.</summary>
internal static class HtmlEntities
{
    private static readonly Lazy<FrozenDictionary<string, string>> Table = new(Read);

    public static string? Find(string name) => Table.Value.GetValueOrDefault(name);

    private static string Character(string hex) => char.ConvertFromUtf32(Convert.ToInt32(hex, 16));

    private static FrozenDictionary<string, string> Read()
    {
        using var reader = new StreamReader(typeof(HtmlEntities).Assembly.GetManifestResourceStream("HtmlEntities.txt")!);
        return reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Where(line => line[0] != '#')
            .Select(line => line.Split(' '))
            .ToFrozenDictionary(parts => parts[0], parts => string.Concat(parts.Skip(1).Select(Character)));
    }
}
