using W3cDom.Conformance.Cli;
using W3cDom.Conformance.Docs;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.DomSuite;

[TestClass]
public sealed class SuiteTests
{
    [TestMethod]
    public void TheSuiteIsComplete()
    {
        Assert.HasCount(527, Suite.Level1Core.TestNames().Distinct());
        Assert.HasCount(282, Suite.Level2Core.TestNames().Distinct());
        Assert.HasCount(26, Suite.Level2Events.TestNames().Distinct());
        Assert.HasCount(722, Suite.Level3Core.TestNames().Distinct());
        Assert.HasCount(175, Suite.Level3LoadSave.TestNames().Distinct());
        Assert.HasCount(64, Suite.Level3XPath.TestNames().Distinct());
    }

    [TestMethod]
    public void XmlDocumentHasTheScoreThatWeQuote()
    {
        string report = new DomTestSuite(Suite.Root, new XmlDocumentAdapter.Adapter()).Report(SuiteModule.Level1Core, SuiteModule.Level2Core);
        Assert.Contains("| Level 1 Core | 527 | 369 |", report);
        Assert.Contains("| Level 2 Core | 282 | 160 |", report);
    }

    [TestMethod]
    public void XercesHasTheScoresThatWeQuote()
    {
        string jars = Peer.Jars("xercesImpl", "xalan2", "serializer");
        string scores = Peer.Java(Repository.PathOf("W3cDom.Conformance/DomSuite"), "-cp", jars, "XercesScore.java", Suite.Root).Exits(0).Output;
        string[] expected =
        [
            "| level1/core | 526 | 1 | 0 | 525 |",
            "| level2/core | 275 | 0 | 0 | 275 |",
            "| level2/events | 19 | 2 | 0 | 17 |",
            "| level3/core | 689 | 19 | 0 | 670 |",
            "| level3/xpath | 54 | 1 | 0 | 53 |",
            "| level3/ls | 155 | 27 | 4 | 124 |",
        ];
        Assert.AreSequenceEqual(expected, scores.Split(Environment.NewLine)[2..^1]);
    }

    [TestMethod]
    public void AReportHasScoresAndEachMissAsPlainText()
    {
        using var folder = new ScratchFolder();
        Dictionary<string, string> tests = new()
        {
            ["good"] = "<assertTrue id='x' actual='true'/>",
            ["early"] = "<return/>",
            ["bad"] = "<metadata><subject resource='https://example.org/#a'/></metadata><assertNull id='x' actual='\"&lt;b>*\"'/>",
            ["beyond"] = "<var name='v' type='XPathResult'/>",
        };
        string module = Directory.CreateDirectory(Path.Combine(folder.Root, "level1/core")).FullName;
        string members = string.Concat(tests.Keys.Select(name => $"<suite.member href='{name}.xml'/>"));
        File.WriteAllText(Path.Combine(module, "alltests.xml"), $"<suite>{members}</suite>");
        foreach ((string name, string program) in tests)
        {
            File.WriteAllText(Path.Combine(module, $"{name}.xml"), $"<test name='{name}'>{program}</test>");
        }

        string report = new DomTestSuite(folder.Root, new OtherAdapter()).Report(SuiteModule.Level1Core);
        Assert.Contains("| Level 1 Core | 4 | 2 | 1 | 1 | 1 | 1 |", report);
        Assert.Contains("Expected: null Actual:   \"\\<b\\>\\*\" [spec](<https://example.org/#a>)", report);
        Assert.Contains("**beyond** was skipped: the test needs XPathResult", report);
    }

    [TestMethod]
    public void AWrongFolderIsRefused() =>
        Assert.Contains("level1", Assert.ThrowsExactly<DirectoryNotFoundException>(() => new DomTestSuite("nowhere", new OtherAdapter())).Message);

    [TestMethod]
    public void AnAdapterIsChosenByItsTypeName()
    {
        Assert.IsInstanceOfType<W3cDomAdapter>(Suite.MakeAdapter(null));
        Assert.IsInstanceOfType<OtherAdapter>(Suite.MakeAdapter(typeof(OtherAdapter).FullName));
    }

    [TestMethod]
    [DataRow("No.Such.Adapter")]
    [DataRow("System.Object")]
    public void AWrongAdapterNameIsRefused(string name) =>
        Assert.Contains(name, Assert.ThrowsExactly<InvalidOperationException>(() => Suite.MakeAdapter(name)).Message);

    private sealed class OtherAdapter : IDomAdapter
    {
        public IDOMImplementation Implementation => DOMImplementation.Instance;

        public IDocument Load(string path, LoadSettings settings) => DOMParser.Load(path);
    }
}
