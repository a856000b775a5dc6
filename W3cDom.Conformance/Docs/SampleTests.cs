namespace W3cDom.Conformance.Docs;

/// <summary>Holds each C# sample of the README and the manual to the output that its page states.</summary>
[TestClass]
[DoNotParallelize]
public class SampleTests
{
    public static IEnumerable<(string Page, int Line)> Samples =>
        from page in Repository.Manual
        from block in MarkdownPage.Load(page).Blocks
        where block.IsCSharp
        select (page, block.Line);

    [TestMethod]
    [DynamicData(nameof(Samples))]
    public void ASamplePrintsWhatItsPageSays(string page, int line) => Check(page, MarkdownPage.Load(page), line);

    [TestMethod]
    public void SamplesAreFoundInTheReadmeAndInSubfolders()
    {
        Assert.Contains(sample => sample.Page == "README.md", Samples);
        Assert.Contains(sample => sample.Page.StartsWith("docs/lessons/", StringComparison.Ordinal), Samples);
    }

    [TestMethod]
    [DataRow("Console.WriteLine(1);", "```text\n2\n```", "prints something else")]
    [DataRow("Console.WriteLine(1); Console.Error.WriteLine(2);", "```text\n1\n```", "prints something else")]
    [DataRow("Console.WriteLine(1);", "", "needs a text block")]
    [DataRow("Console.WriteLine(1);", "```sh\nls\n```\n```text\n1\n```", "needs a text block")]
    [DataRow("Console.WriteLine(1); return 3;", "```text\n1\n```", "exit code")]
    [DataRow("Console.WriteLine(DOMParser.Parse(\"<a/>\").FirstChild.NodeName);", "```text\na\n```", "page.md(2,19): error CS8602")]
    public void AFaultySampleFails(string code, string rest, string cause)
    {
        var page = new MarkdownPage($"```csharp\n{code}\n```\n{rest}");
        Assert.Contains(cause, Assert.Throws<AssertFailedException>(() => Check("page.md", page, 2)).Message);
    }

    [TestMethod]
    public void ASampleStartsInAnEmptyFolder()
    {
        var page = new MarkdownPage("""
            - A sample may stand in a list.
              ```csharp
              Console.WriteLine(Directory.GetFileSystemEntries(".").Length);
              await File.WriteAllTextAsync("left.xml", "<a/>");
              ```
              ```text
              0
              ```
            """);
        Check("page.md", page, 3);
        Check("page.md", page, 3);
    }

    private static void Check(string name, MarkdownPage page, int line)
    {
        CodeBlock sample = page.Blocks.Single(block => block.Line == line);
        if (page.Blocks.FirstOrDefault(block => block.Line > line) is { Language: "diff" } diff)
        {
            CheckDiff(name, sample, diff.Text.TrimEnd('\n').Split('\n'));
            return;
        }

        string stated = page.OutputOf(sample);
        Assert.IsNotNull(stated, $"{name}:{line}: the sample needs a text block after it, with what it prints.");

        // A block cannot show whether its last line ends.
        string printed = SampleProgram.Run(SampleProgram.Compile(name, sample));
        Assert.AreEqual(stated.TrimEnd('\n'), printed.TrimEnd('\n'), $"{name}:{line}: the sample prints something else:\n{printed}");
    }

    // The sample finds the file that the diff names as it was before, and must leave it as it is after.
    private static void CheckDiff(string name, CodeBlock sample, string[] diff)
    {
        string file = diff[0]["--- ".Length..];
        string Side(char other) => string.Join('\n', diff[2..].Where(line => line[0] != other).Select(line => line[1..]));
        SampleProgram.Run(
            SampleProgram.Compile(name, sample),
            before: () => File.WriteAllText(file, Side('+')),
            after: () => Assert.AreEqual(Side('-'), File.ReadAllText(file), $"{name}:{sample.Line}: the sample makes another change."));
    }
}
