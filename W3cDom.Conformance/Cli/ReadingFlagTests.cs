using System.Text;

namespace W3cDom.Conformance.Cli;

[TestClass]
public class ReadingFlagTests
{
    private const string Invalid = "<!DOCTYPE a [<!ELEMENT a ANY>]><a>\n<b/>\n<c/>\n<d/></a>";
    private const string Broken = "<a>\nx & y\n<b></a>";
    private const string WithEntity = "<!DOCTYPE a [<!ENTITY e 'green tea'>]><a>&e;</a>";

    [TestMethod]
    [DataRow("check")]
    [DataRow("format")]
    [DataRow("tree")]
    public void EveryValidityErrorIsPrintedOnceWithItsPlace(string command)
    {
        ToolRun.Piped(Invalid, command, "-").Exits(0);
        ToolRun run = ToolRun.Piped(Invalid, command, "--validate", "-").Exits(1);
        Assert.AreSequenceEqual(["<stdin>:2:1: error:", "<stdin>:3:1: error:", "<stdin>:4:1: error:"], Heads(run));
        Assert.IsEmpty(run.Output);
    }

    [TestMethod]
    public void ValidityErrorsHaveNoLimit() =>
        Assert.HasCount(3, Heads(ToolRun.Piped(Invalid, "check", "--validate", "--max-diagnostics", "1", "-").Exits(1)).Where(head => head.EndsWith("error:", StringComparison.Ordinal)));

    [TestMethod]
    public void ValidationSaysWhenItNeedsTheExternalDtd()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder.PathOf("a %41#é"));
        folder.Write("a %41#é/a.dtd", "<!ELEMENT a EMPTY>");
        string path = folder.Write("a %41#é/a.xml", "<!DOCTYPE a SYSTEM 'a.dtd'><a/>");
        Assert.EndsWith("pass --load-external FOLDER.\n", ToolRun.Of("check", "--validate", path).Exits(1).Error);
        Assert.IsEmpty(ToolRun.Of("check", "--validate", "--load-external", folder.Root, path).Exits(0).Error);
    }

    [TestMethod]
    [DataRow("check", 1, "error", "")]
    [DataRow("format", 0, "warning", "x &amp; y")]
    [DataRow("tree", 0, "warning", "x & y")]
    public void EachRepairIsPrintedWithItsPlace(string command, int exitCode, string severity, string output)
    {
        ToolRun run = ToolRun.Piped(Broken, command, "--recover", "-").Exits(exitCode);
        Assert.AreSequenceEqual([$"<stdin>:2:3: {severity}:", $"<stdin>:3:4: {severity}:"], Heads(run));
        Assert.Contains(output, run.Output);
    }

    [TestMethod]
    public void ARepairThatIsNotListedStillFailsTheCheck()
    {
        const string Xml = "<!DOCTYPE a [<!ENTITY e SYSTEM 'e.xml'>]><a>&e;<b/>&</a>";
        Assert.Contains("--max-diagnostics", ToolRun.Piped(Xml, "check", "--recover", "--max-diagnostics", "0", "-").Exits(1).Error);
    }

    [TestMethod]
    [DataRow("<a><b/></a>", "--max-depth", "1", "2")]
    [DataRow("<a b='' c=''/>", "--max-attributes", "1", "2")]
    [DataRow("<teapot/>", "--max-name-length", "5", "6")]
    [DataRow(WithEntity, "--max-entity-expansion", "2", "1k")]
    [DataRow("<teapot/>", "--max-document-size", "8", "8G")]
    public void ALimitNamesItsFlag(string xml, string flag, string tooLow, string enough)
    {
        Assert.Contains($"raise {flag}.", ToolRun.Piped(xml, "tree", flag, tooLow, "-").Exits(1).Error);
        ToolRun.Piped(xml, "tree", flag, enough, "-").Exits(0);
    }

    [TestMethod]
    public void TheExpansionRatioCanBeRaised()
    {
        string xml = $"<!DOCTYPE a [<!ENTITY e '{new string('x', 100_000)}'>]><a>{string.Concat(Enumerable.Repeat("<b>&e;</b>", 250))}</a>";
        Assert.Contains("raise --max-entity-expansion-ratio.", ToolRun.Piped(xml, "check", "-").Exits(1).Error);
        ToolRun.Piped(xml, "check", "--max-entity-expansion-ratio", "500", "-").Exits(0);
    }

    [TestMethod]
    [DataRow("<a>&nbsp;</a>", "check", "pass --html-entities")]
    [DataRow("<a>&nbsp;</a>", "check --recover", "pass --html-entities")]
    [DataRow("<a:b:c/>", "check", "pass --no-namespaces")]
    [DataRow("<!DOCTYPE a [<!ENTITY e '<b/>'>]><a>&e;</a>", "check --max-depth 1", "raise --max-depth.")]
    [DataRow("<teapot/>", "tree --max-document-size 1", "'w3cdom check'")]
    [DataRow("<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>", "format --canonical", "read it with --load-external")]
    [DataRow("<a/>", "format --encoding latin1 --omit-declaration", "Leave out --omit-declaration")]
    public void AdviceNamesFlagsAndNotTheLibrary(string xml, string call, string expected)
    {
        string error = ToolRun.Piped(xml, [.. call.Split(' '), "-"]).Exits(1).Error;
        Assert.Contains(expected, error);
        Assert.DoesNotMatchRegex("ParseOptions|XmlPullReader|Resolver", error);
    }

    [TestMethod]
    [DataRow("x, raise ParseOptions.MaxDepth.")]
    [DataRow("or set ParseOptions.HtmlEntities")]
    public void TheDocumentsOwnTextIsNotReworded(string text) =>
        Assert.Contains($"\"{text}\"", ToolRun.Piped($"<!DOCTYPE a SYSTEM '{text}'><a/>", "check", "-").Exits(0).Error);

    [TestMethod]
    public void HtmlEntitiesBecomeTheirCharacters() =>
        Assert.AreEqual("<a>©</a>", ToolRun.Piped("<a>&copy;</a>", "format", "--html-entities", "-").Exits(0).Output);

    [TestMethod]
    public void TheInputsEncodingCanBeGiven()
    {
        byte[] euro = Encoding.Latin1.GetBytes("<a>\u0080</a>");
        ToolRun.Piped(euro, "check", "-").Exits(1);
        ToolRun.Piped(euro, "check", "--encoding", "cp1252", "-").Exits(0);
        Assert.Contains("€", ToolRun.Piped(euro, "tree", "--encoding", "windows-1252", "-").Exits(0).Output);
        Assert.AreEqual("<a>€</a>", ToolRun.Piped(euro, "format", "--input-encoding", "cp1252", "--encoding", "utf8", "-").Exits(0).Output);
        ToolRun.Piped(euro, "check", "--encoding", "utf8", "-").Exits(1);
    }

    [TestMethod]
    [DataRow("--whitespace=keep", "<a> <b> x  y </b> <b> </b></a>")]
    [DataRow("--whitespace=drop", "<a><b> x  y </b><b></b></a>")]
    [DataRow("--whitespace=collapse", "<a><b>x y</b><b></b></a>")]
    [DataRow("--ignore-element-content-whitespace", "<a><b> x  y </b><b> </b></a>")]
    public void WhitespaceCanBeLeftOut(string flag, string expected) =>
        Assert.AreEqual(expected, ToolRun.Piped("<!DOCTYPE a [<!ELEMENT a (b*)>]><a> <b> x  y </b> <b> </b></a>", "format", "--canonical", flag, "-").Exits(0).Output);

    [TestMethod]
    public void InPlaceKeepsTheMarkAndTheByteOrder()
    {
        using var folder = new ScratchFolder();
        string path = folder.PathOf("in.xml");
        foreach (string name in new[] { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" })
        {
            var encoding = Encoding.GetEncoding(name);
            foreach (string start in new[] { "\uFEFF", $"<?xml version=\"1.0\" encoding=\"{name}\"?>" })
            {
                File.WriteAllBytes(path, encoding.GetBytes(start + "<é></é>"));
                ToolRun.Of("format", "--in-place", path).Exits(0);
                Assert.AreSequenceEqual(encoding.GetBytes(start + "<é/>"), File.ReadAllBytes(path), name);
            }
        }
    }

    private static string[] Heads(ToolRun run) => [.. run.ErrorLines.Select(line => string.Join(' ', line.Split(' ')[..2]))];
}
