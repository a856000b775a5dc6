using System.Text;
using W3cDom.Cli;

namespace W3cDom.Conformance.Cli;

[TestClass]
public class QueryTests
{
    private const string Shelf = "<!DOCTYPE r><r xmlns:p='urn:p'><b k='a&amp;b'>x<![CDATA[<\ny]]></b><p:b k='2'/><!--c--></r><?go now?>";
    private const string Feed = "<feed xmlns='urn:a&amp;b'><entry id='1'/></feed>";
    private const string Controls = "<?xml version='1.1'?><a>&#x1B;[2J\n\t&#x9B;&#x202E;&#x200D;</a>";

    [TestMethod]
    [DataRow("/r/*", "<b k=\"a&amp;b\">x&lt;&#xA;y</b>\n<p:b xmlns:p=\"urn:p\" k=\"2\"/>\n")]
    [DataRow("//@k", "a&b\n2\n")]
    [DataRow("//text()", "x<\\ny\n")]
    [DataRow("//comment() | /processing-instruction()", "<!--c-->\n<?go now?>\n")]
    [DataRow("/", "<r xmlns:p=\"urn:p\"><b k=\"a&amp;b\">x&lt;&#xA;y</b><p:b k=\"2\"/><!--c--></r><?go now?>\n")]
    [DataRow("/r/namespace::p", "urn:p\n")]
    [DataRow("count(//p:b)", "1\n")]
    [DataRow("//b and //c", "false\n")]
    [DataRow("name(/*)", "r\n")]
    [DataRow("-1 div 400000", "-0.0000025\n")]
    [DataRow("1500000000000 * 1000000000000", "1500000000000000000000000\n")]
    [DataRow("-1 div 0", "-Infinity\n")]
    [DataRow("-1 * 0", "0\n")]
    [DataRow("//absent", "")]
    public void EachResultIsOneLine(string xpath, string expected)
    {
        ToolRun run = ToolRun.Piped(Shelf, "query", "-", xpath).Exits(0);
        Assert.AreEqual((expected, string.Empty), (run.Output, run.Error));
    }

    [TestMethod]
    [DataRow("--css|-|b:last-child", "<p:b xmlns:p=\"urn:p\" k=\"2\"/>\n")]
    [DataRow("-|b[k='2']|--css|--ns|=urn:p", "<p:b xmlns:p=\"urn:p\" k=\"2\"/>\n")]
    [DataRow("-|b|--ns|=urn:other|--css", "")]
    public void CssTakesASelectorWhereverItStands(string words, string expected)
    {
        ToolRun run = ToolRun.Piped(Shelf, ["query", .. words.Split('|')]).Exits(0);
        Assert.AreEqual((expected, string.Empty), (run.Output, run.Error));
    }

    [TestMethod]
    [DataRow("p|b")]
    [DataRow("q|*:not([xml|lang])")]
    public void ASelectorHasTheRootsPrefixesAndTheGivenOnes(string selector) =>
        Assert.StartsWith("<p:b ", ToolRun.Piped(Shelf, "query", "--css", "-", selector, "--ns", "q=urn:p").Exits(0).Output);

    [TestMethod]
    [DataRow("<unread", "//b", "not valid at character 1")]
    [DataRow(Shelf, "p|b >", "not valid at character 6")]
    [DataRow(Shelf, "x|b", "--ns PREFIX=URI")]
    public void ABadSelectorExitsWith2(string xml, string selector, string expected) =>
        Assert.Contains(expected, ToolRun.Piped(xml, "query", "--css", "-", selector).Exits(2).Error);

    [TestMethod]
    public void PrefixesCanBeGivenMoreThanOnceAndAnywhere() =>
        Assert.AreEqual("1\n", ToolRun.Piped("<a xmlns='urn:1'><b xmlns='urn:x=y'>1</b></a>", "query", "--ns", "p=urn:1", "-", "/p:a/q:b/text()", "--ns", "q=urn:x=y").Exits(0).Output);

    [TestMethod]
    [DataRow("a[", "'a[' is not an XPath 1.0 expression")]
    [DataRow("//x:a", "--ns PREFIX=URI")]
    [DataRow("now()", "no function now()")]
    [DataRow("1/a", "node-set")]
    [DataRow("a --ns p", "PREFIX=URI, not 'p'")]
    [DataRow("a --ns p=", "PREFIX=URI, not 'p='")]
    [DataRow("a --ns =urn:d", "--ns d=urn:d")]
    [DataRow("a --ns xmlns:p=urn:d", "cannot bind 'xmlns:p'")]
    [DataRow("a --ns p=urn:1 --ns p=urn:2", "two namespaces")]
    [DataRow("a --ns", "--ns")]
    [DataRow("", "query")]
    public void ABadExpressionOrPrefixExitsWith2(string words, string expected)
    {
        ToolRun run = ToolRun.Piped(Shelf, ["query", "-", .. words.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Exits(2);
        Assert.StartsWith("w3cdom: error: ", run.Error);
        Assert.Contains(expected, run.Error);
        Assert.IsEmpty(run.Output);
    }

    [TestMethod]
    [DataRow("//entry")]
    [DataRow("count(/*/child::entry[@id])")]
    public void AMissInADefaultNamespaceSaysWhatToPass(string xpath) =>
        Assert.EndsWith("Pass --ns d='urn:a&b' and write d:entry.\n", ToolRun.Piped(Feed, "query", "-", xpath).Exits(0).Error);

    [TestMethod]
    public void TheHintUsesAPrefixThatIsGiven() =>
        Assert.EndsWith("Write a:entry.\n", ToolRun.Piped(Feed, "query", "-", "/a:feed/entry", "--ns", "a=urn:a&b").Exits(0).Error);

    [TestMethod]
    [DataRow("//absent")]
    [DataRow("//a:entry[@feed = 'entry']")]
    public void OtherMissesGetNoHint(string xpath) => Assert.IsEmpty(ToolRun.Piped(Feed, "query", "-", xpath, "--ns", "a=urn:a&b").Exits(0).Error);

    [TestMethod]
    public void ControlCharactersAreEscaped()
    {
        Assert.AreEqual("<a>&#x1B;[2J&#xA;&#x9;&#x9B;&#x202E;\u200D</a>\n", ToolRun.Piped(Controls, "query", "-", "a").Exits(0).Output);
        Assert.AreEqual("\\u001B[2J\\n\\t\\u009B\\u202E\u200D\n", ToolRun.Piped(Controls, "query", "-", "string(a)").Exits(0).Output);
    }

    [TestMethod]
    [DataRow("--raw", '\n')]
    [DataRow("-0", '\0')]
    public void RawOutputIsExactInAPipeAndSafeOnATerminal(string flag, char end)
    {
        Assert.AreEqual($"\e[2J\n\t\u009B\u202E\u200D{end}", ToolRun.Piped(Controls, "query", "-", "a/text()", flag).Exits(0).Output);

        using var input = new MemoryStream(Encoding.UTF8.GetBytes(Controls));
        using var screen = new MemoryStream();
        Tool.Run(["query", "-", "a/text()", flag], new Terminal(input, screen, Stream.Null) { IsOutputWatched = true });
        Assert.AreEqual($"\\u001B[2J\n\t\\u009B\\u202E\u200D{end}", Encoding.UTF8.GetString(screen.ToArray()));
    }

    [TestMethod]
    public void AnIllFormedDocumentExitsWith1() => Assert.IsEmpty(ToolRun.Piped("<a><b></a>", "query", "-", "//b").Exits(1).Output);
}
