using W3cDom.Conformance.Cli;
using W3cDom.Conformance.Files;
using W3cDom.Level3;

namespace W3cDom.Conformance.Catalogs;

/// <summary>XHTML and DocBook, from Debian's packages.</summary>
[TestClass]
public sealed class SystemCatalogTests
{
    private const string Catalog = "/etc/xml/catalog";
    private const string Page = "<html xmlns='http://www.w3.org/1999/xhtml'><head><title>&nbsp;</title></head><body>MORE</body></html>";
    private const string Article = "<article><title>&mdash;</title><para/>MORE</article>";

    private static readonly OutsideFolder Reported = new("W3CDOM_REPORTED");

    [TestInitialize]
    public void RequirePackages()
    {
        if (!File.Exists("/etc/xml/w3c-sgml-lib.xml") || !File.Exists("/etc/xml/docbook-xml.xml"))
        {
            Assert.Inconclusive("Install w3c-sgml-lib and docbook-xml to run this test.");
        }
    }

    [TestMethod]
    public void AnXhtmlPageIsValidAndHasItsCharacters()
    {
        var options = new ParseOptions { Validate = true, Resolver = new CatalogEntityResolver(Catalog) };
        IDocument page = DOMParser.Load(Reported.PathOf("catalog.xhtml"), options);
        Assert.IsEmpty(page.Diagnostics);
        Assert.AreEqual("a\u00A0b", page.GetElementsByTagName("p")[0].TextContent);
    }

    [TestMethod]
    [DataRow("html PUBLIC '-//W3C//DTD XHTML 1.0 Transitional//EN' 'xhtml1-transitional.dtd'", Page)]
    [DataRow("html PUBLIC '-//W3C//DTD XHTML 1.1//EN' 'http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd'", Page)]
    [DataRow("article PUBLIC '-//OASIS//DTD DocBook XML V4.1.2//EN' 'docbookx.dtd'", Article)]
    [DataRow("article SYSTEM 'http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd'", Article)]
    public void TheVerdictIsThatOfXmllint(string doctype, string content)
    {
        using var folder = new ScratchFolder();
        foreach ((string more, bool isValid) in new[] { (string.Empty, true), ("<title/>", false) })
        {
            string path = folder.Write("doc.xml", $"<!DOCTYPE {doctype}>{content.Replace("MORE", more)}");
            ToolRun.Of("check", "--validate", "--catalog", Catalog, path).Exits(isValid ? 0 : 1);
            Assert.AreEqual(isValid, Peer.Xmllint("--valid", "--noout", path).ExitCode == 0);
        }
    }
}
