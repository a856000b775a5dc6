namespace W3cDom.Conformance.Cli;

[TestClass]
public sealed class SetTests : IDisposable
{
    private const string Xml = "<?xml version='1.0'?>\r\n<r xmlns:p='urn:p'>\r\n  <a  k='1' p:k=\"2\" />\r\n  <b>x<!--c--></b>\r\n  <c> <![CDATA[y]]> </c>\r\n</r>";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestMethod]
    [DataRow("//@k", "it's <", "k='1'", "k='it&apos;s &lt;'")]
    [DataRow("//@p:k", "-5", "\"2\"", "\"-5\"")]
    [DataRow("//a", "new", " />", ">new</a>")]
    [DataRow("//b", "a\nb", ">x<", ">a\r\nb<")]
    [DataRow("//b/text()", "", ">x<", "><")]
    [DataRow("//c", "<z>", " <![CDATA[y]]> ", "<![CDATA[<z>]]>")]
    [DataRow("//c/text()", " y ", "y", "y")]
    [DataRow("//comment()", "d", "--c--", "--d--")]
    public void OnlyWhatIsFoundChanges(string xpath, string value, string old, string expected)
    {
        string path = folder.Write("in.xml", Xml);
        Assert.AreEqual(Xml.Replace(old, expected), ToolRun.Of("set", path, xpath, value).Exits(0).Output);
        Assert.AreEqual(Xml, File.ReadAllText(path));
        ToolRun.Of("set", path, xpath, value, "-o", folder.PathOf("out.xml")).Exits(0);
        ToolRun.Of("set", "-i", path, xpath, value).Exits(0);
        Assert.AreEqual((Xml.Replace(old, expected), Xml.Replace(old, expected)), (File.ReadAllText(path), File.ReadAllText(folder.PathOf("out.xml"))));
    }

    [TestMethod]
    [DataRow("//@absent", "v", 1, "finds nothing")]
    [DataRow("//b | /r", "v", 1, "<r>, whose elements would be lost")]
    [DataRow("/", "v", 1, "the document")]
    [DataRow("/r/namespace::p", "v", 1, "namespace declaration")]
    [DataRow("//@k", "\u0001", 1, "U+0001")]
    [DataRow("count(//a)", "v", 2, "not nodes")]
    [DataRow("//q:a", "v", 2, "--ns")]
    public void AnErrorLeavesTheFileAsItWas(string xpath, string value, int code, string message)
    {
        string path = folder.Write("in.xml", Xml);
        Assert.Contains(message, ToolRun.Of("set", "-i", path, xpath, value).Exits(code).Error);
        Assert.AreEqual(Xml, File.ReadAllText(path));
    }

    [TestMethod]
    public void ADefaultNamespaceNeedsAPrefix()
    {
        string path = folder.Write("in.xml", "<r xmlns='urn:a'><v>1</v></r>");
        Assert.Contains("--ns d=urn:a", ToolRun.Of("set", path, "//v", "2").Exits(1).Error);
        Assert.AreEqual("<r xmlns='urn:a'><v>2</v></r>", ToolRun.Of("set", path, "--ns", "d=urn:a", "//d:v", "2").Exits(0).Output);
    }

    [TestMethod]
    public void FormatChecksAndReplacesManyFilesAndGoesOnAfterABadOne()
    {
        const string Tidy = "<r>\r\n  <a/>\r\n</r>\r\n";
        string[] paths = [folder.Write("tidy.xml", Tidy), folder.Write("bad.xml", "<r>"), folder.Write("loose.xml", "<r><a/></r>")];
        ToolRun check = ToolRun.Of(["format", "--indent", "2", "--check", .. paths]).Exits(1);
        Assert.AreEqual(paths[2] + "\n", check.Output);
        Assert.Contains("bad.xml:1:", check.Error);
        Assert.AreEqual("<r><a/></r>", File.ReadAllText(paths[2]));

        ToolRun.Of(["format", "--indent", "2", "-i", .. paths]).Exits(1);
        Assert.AreEqual((Tidy, "<r>", Tidy.Replace("\r", null)), (File.ReadAllText(paths[0]), File.ReadAllText(paths[1]), File.ReadAllText(paths[2])));
        Assert.IsEmpty(ToolRun.Of("format", "--indent", "2", "--check", paths[0], paths[2]).Exits(0).Output);
        Assert.Contains("--in-place or --check", ToolRun.Of("format", paths[0], paths[2]).Exits(2).Error);
        Assert.Contains("writes nothing", ToolRun.Of("format", "--check", "-i", paths[0]).Exits(2).Error);
    }
}
