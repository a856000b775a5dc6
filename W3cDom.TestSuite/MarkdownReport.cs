using System.Text;
using static System.FormattableString;

namespace W3cDom.TestSuite;

/// <summary>A whole run as a page.</summary>
internal static class MarkdownReport
{
    public static string Of((SuiteModule Module, DomTestResult[] Results)[] modules)
    {
        List<string> lines =
        [
            "# W3C DOM Test Suite",
            string.Empty,
            "| Module | Tests | Passed | Of those, with no assertion | Of those, by returning early | Failed | Skipped |",
            "| --- | --- | --- | --- | --- | --- | --- |",
            .. modules.Select(part => Scores(part.Module.Name, part.Results)),
            Scores("**All**", [.. modules.SelectMany(part => part.Results)]),
        ];
        foreach ((SuiteModule module, DomTestResult[] results) in modules)
        {
            string[] misses = [.. results.Where(result => result.Outcome != DomTestOutcome.Passed).Select(Miss)];
            lines.AddRange(misses.Length == 0 ? [] : [string.Empty, $"## {module.Name}", string.Empty, .. misses]);
        }

        return string.Join('\n', lines) + "\n";
    }

    private static string Scores(string name, DomTestResult[] results)
    {
        ILookup<DomTestOutcome, DomTestResult> ended = results.ToLookup(result => result.Outcome);
        DomTestResult[] passed = [.. ended[DomTestOutcome.Passed]];
        int idle = passed.Count(result => result.Assertions == 0);
        int early = passed.Count(result => result.ReturnedEarly);
        int failed = ended[DomTestOutcome.Failed].Count();
        int skipped = ended[DomTestOutcome.Skipped].Count();
        return Invariant($"| {name} | {results.Length} | {passed.Length} | {idle} | {early} | {failed} | {skipped} |");
    }

    private static string Miss(DomTestResult result)
    {
        string verb = result.Outcome == DomTestOutcome.Failed ? "failed" : "was skipped";
        IEnumerable<string> links = result.SpecLinks.Select(link => $"[spec](<{Text(link, escaped: "<>\\")}>)");
        return $"- **{Text(Path.GetFileName(result.Id))}** {verb}: {Text(result.Reason)} {string.Join(' ', links)}";
    }

    // A reason holds the text of documents and of exceptions, which must not become markup or reach a terminal as controls.
    private static string Text(string text, string escaped = "\\`*_[]<>&|~$")
    {
        var plain = new StringBuilder();
        foreach (char c in text)
        {
            plain.Append(c == '\n' ? " " : char.IsControl(c) ? Invariant($"U+{(int)c:X4}") : escaped.Contains(c) ? $"\\{c}" : $"{c}");
        }

        return plain.ToString();
    }
}
