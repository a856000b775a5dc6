using System.Text.RegularExpressions;

namespace W3cDom.Conformance.Docs;

/// <summary>The code blocks, links and anchors of a page, as GitHub reads them.</summary>
internal sealed partial class MarkdownPage
{
    private readonly string prose;

    public MarkdownPage(string text)
    {
        text = text.ReplaceLineEndings("\n");
        prose = Fenced.Replace(text, string.Empty);
        Blocks = [.. Fenced.Matches(text).Select(match => ToBlock(text, match))];
    }

    public IReadOnlyList<CodeBlock> Blocks { get; }

    public IEnumerable<string> Links => Link.Matches(CodeSpan.Replace(prose, "code")).Select(match => match.Groups["target"].Value);

    /// <summary>One for each heading. Those that repeat an earlier one are numbered from 1.</summary>
    public IEnumerable<string> Anchors => Heading.Matches(prose)
        .GroupBy(match => NotInAnchor.Replace(match.Groups["title"].Value, string.Empty).Replace(' ', '-').ToLowerInvariant())
        .SelectMany(same => same.Select((_, i) => i == 0 ? same.Key : $"{same.Key}-{i}"));

    [GeneratedRegex(@"^(?<indent>[ >]*)(?<fence>`{3,}|~{3,}) *(?<language>[^\s`]*)[^\n`]*\n(?<text>(?s:.*?))(^[ >]*\k<fence>[`~]* *$|\z)", RegexOptions.Multiline)]
    private static partial Regex Fenced { get; }

    [GeneratedRegex(@"(`+).+?\1")]
    private static partial Regex CodeSpan { get; }

    [GeneratedRegex("""(\]\(<?|^\[[^\]^]+\]: +<?|\b(href|src|srcset)=")(?<target>[^\s)">]+)""", RegexOptions.Multiline)]
    private static partial Regex Link { get; }

    [GeneratedRegex("^#{1,6} +(?<title>.+?) *$", RegexOptions.Multiline)]
    private static partial Regex Heading { get; }

    [GeneratedRegex(@"\]\([^)]*\)|[^\w\- ]")]
    private static partial Regex NotInAnchor { get; }

    public static MarkdownPage Load(string name) => new(File.ReadAllText(Repository.PathOf(name)));

    /// <summary>What a sample is said to print: the next block, if that is a <c>text</c> one. Otherwise null.</summary>
    public string OutputOf(CodeBlock sample) =>
        Blocks.FirstOrDefault(block => block.Line > sample.Line) is { Language: "text" } output ? output.Text : null;

    private static CodeBlock ToBlock(string page, Match match) => new(
        match.Groups["language"].Value.ToLowerInvariant(),
        page.AsSpan(0, match.Groups["text"].Index).Count('\n') + 1,
        Regex.Replace(match.Groups["text"].Value, $"(?m)^{match.Groups["indent"].Value}", string.Empty));
}
