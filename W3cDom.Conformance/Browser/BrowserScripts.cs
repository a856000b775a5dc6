using System.Text.Json.Nodes;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.Browser;

/// <summary>Files of scripts with a browser's answers, one JSON object a line.</summary>
internal static class BrowserScripts
{
    private static readonly OutsideFolder Folder = new("W3CDOM_BROWSER");

    /// <summary>Runs every script of a file, and fails with the first few that went wrong. Skips the test without the folder.</summary>
    public static void RunAll(string file, int expectedCount, Func<JsonObject, ScriptRunner> makeRunner)
    {
        string[] lines = File.ReadAllLines(Folder.PathOf(file));
        List<string> failures = [.. lines.Select(line => makeRunner(JsonNode.Parse(line).AsObject()).Run()).OfType<string>()];

        Assert.AreEqual(expectedCount, lines.Length);
        Assert.AreEqual(0, failures.Count, string.Join('\n', failures.Take(10)));
    }
}
