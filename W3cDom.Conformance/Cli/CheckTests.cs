namespace W3cDom.Conformance.Cli;

[TestClass]
public class CheckTests
{
    [TestMethod]
    public void AWellFormedDocumentPrintsNothing()
    {
        ToolRun run = ToolRun.Piped("<a><b/></a>", "check", "-").Exits(0);
        Assert.IsEmpty(run.Output + run.Error);
    }

    [TestMethod]
    public void AnErrorGivesThePlaceTheLineAndACaret()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("bad.xml", "<a>\n  <b>&tea;</b>\n</a>");
        string[] lines = ToolRun.Of("check", path).Exits(1).ErrorLines;
        Assert.StartsWith($"{path}:2:6: error: ", lines[0]);
        Assert.AreSequenceEqual(["  <b>&tea;</b>", "     ^"], lines[1..]);
    }

    [TestMethod]
    [DataRow("\t\t", 2)]
    [DataRow("茶🍵", 4)]
    [DataRow("e\u0301", 1)]
    [DataRow("\u202E", 6)]
    public void TheCaretCountsTerminalColumns(string text, int width) =>
        Assert.AreEqual(new string(' ', "<a>".Length + width) + "^", ToolRun.Piped($"<a>{text}&tea;</a>", "check", "-").Exits(1).ErrorLines[2]);

    [TestMethod]
    public void AVeryLongLineIsCutAroundTheError()
    {
        string filler = new('x', 50_000);
        string[] lines = ToolRun.Piped($"<a>{filler}&tea;{filler}</a>", "check", "-").Exits(1).ErrorLines;
        Assert.IsLessThan(1_000, lines[1].Length);
        Assert.StartsWith("&tea;", lines[1][lines[2].IndexOf('^')..]);
    }

    [TestMethod]
    public void EmptyInputIsTheDocumentsFault() =>
        Assert.StartsWith("<stdin>:1:1: error: ", ToolRun.Of("check", "-").Exits(1).Error);

    [TestMethod]
    public void ControlCharactersOfTheDocumentAreEscaped()
    {
        string error = ToolRun.Piped("<a>\u009B2J\u202E\u001B[2J</a>", "check", "-").Exits(1).Error;
        Assert.Contains(@"<a>\u009B2J\u202E", error);
        Assert.IsFalse(error.AsSpan().ContainsAny("\u001B\u009B\u202E"));
    }

    [TestMethod]
    public void ControlCharactersOfAFileNameAreEscaped()
    {
        string[] lines = ToolRun.Of("check", "a\u001B[2J\n\u2066.xml").Exits(2).ErrorLines;
        Assert.StartsWith(@"a\u001B[2J\n\u2066.xml: error: ", Assert.ContainsSingle(lines));
    }

    [TestMethod]
    public void AFileThatCannotBeReadIsTheCallsFault()
    {
        using var folder = new ScratchFolder();
        Assert.EndsWith("it does not exist.\n", ToolRun.Of("check", folder.PathOf("absent.xml")).Exits(2).Error);
        Assert.EndsWith("it is a folder.\n", ToolRun.Of("check", folder.Root).Exits(2).Error);
    }

    [TestMethod]
    public void EveryFileIsCheckedAndTheWorstOutcomeStands()
    {
        using var folder = new ScratchFolder();
        string good = folder.Write("good.xml", "<a/>");
        string bad = folder.Write("bad.xml", "<a>");
        ToolRun.Of("check", bad, good).Exits(1);
        Assert.Contains(bad, ToolRun.Of("check", folder.PathOf("absent.xml"), bad, good).Exits(2).Error);
    }

    [TestMethod]
    public void AnUnreadEntityIsAWarning()
    {
        ToolRun run = ToolRun.Piped("<!DOCTYPE a [<!ENTITY e SYSTEM 'e.xml'>]>\n<a>&e;</a>", "check", "-").Exits(0);
        Assert.StartsWith("<stdin>:2:4: warning: ", run.Error);
    }

    [TestMethod]
    public void ExternalEntitiesAreReadOnlyWhenAskedFor()
    {
        using var folder = new ScratchFolder();
        folder.Write("part.xml", "\n<open>");
        string path = folder.Write("main.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM 'part.xml'>]><a>&e;</a>");
        ToolRun.Of("check", path).Exits(0);
        Assert.Contains("part.xml:2:", ToolRun.Of("check", "--load-external", folder.Root, path).Exits(1).ErrorLines[0]);
    }

    [TestMethod]
    public void NamespacesCanBeSwitchedOff()
    {
        ToolRun.Piped("<p:a/>", "check", "-").Exits(1);
        ToolRun.Piped("<p:a/>", "check", "--no-namespaces", "-").Exits(0);
    }
}
