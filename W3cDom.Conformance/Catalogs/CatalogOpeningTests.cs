using System.Text;
using W3cDom.Conformance.Cli;
using W3cDom.Level3;

namespace W3cDom.Conformance.Catalogs;

/// <summary>Which files a document can have opened through a catalog.</summary>
[TestClass]
public sealed class CatalogOpeningTests : IDisposable
{
    private const string Secret = "confidential";

    private readonly CatalogFolder folder = new();
    private readonly string catalog;

    public CatalogOpeningTests()
    {
        folder.Write("secret.txt", Secret);
        folder.Write("dtd/beside.txt", Secret);
        folder.Write("open-not/secret.txt", Secret);
        folder.Write("open/e.txt", "open");
        folder.Write("modules/a b.mod", "<!ENTITY % id 'SYSTEM \"deep/b.mod\"'><!ENTITY % b %id;>%b;");
        folder.Write("modules/deep/b.mod", "<!ELEMENT r (#PCDATA)><!ENTITY e 'from a module'>");
        folder.Write("dtd/main.dtd", """
            <!-- <!ENTITY old SYSTEM "beside.txt"> -->
            <!NOTATION n SYSTEM "beside.txt">
            <!ENTITY data SYSTEM "beside.txt" NDATA n>
            <!ENTITY % hook ""> %hook;
            <!ENTITY % a PUBLIC "unlisted" "../modules/a b.mod"> %a;
            """);
        catalog = folder.Catalog("""
            <public publicId="main" uri="dtd/main.dtd"/>
            <system systemId="web:/lost" uri="lost.dtd"/>
            <system systemId="web:/remote" uri="web:/elsewhere"/>
            <uri name="web:/uri" uri="open/e.txt"/>
            <rewriteSystem systemIdStartString="web:/open/" rewritePrefix="open/"/>
            <rewriteSystem systemIdStartString="web:/bare" rewritePrefix="open"/>
            """);
    }

    public void Dispose() => folder.Dispose();

    [TestMethod]
    [DataRow("web:/any/where.dtd")]
    [DataRow("main.dtd")]
    [DataRow("urn:publicid:main")]
    public async Task ModulesAreFoundBesideTheLocalFile(string systemId)
    {
        string xml = $"<!DOCTYPE r PUBLIC 'main' '{systemId}'><r>&e;</r>";
        var options = new ParseOptions { Validate = true, Resolver = new CatalogEntityResolver(catalog) };
        Assert.AreEqual("from a module", (await DOMParser.LoadAsync(folder.Write("doc.xml", xml), options)).DocumentElement.TextContent);
        Assert.AreEqual("from a module", DOMParser.Parse(xml, options).DocumentElement.TextContent);
    }

    [TestMethod]
    [DataRow("ISO-8859-1")]
    [DataRow("UTF-16")]
    public void AModulesNameIsReadInTheEncodingOfItsDtd(string encoding)
    {
        folder.Write("dtd/é.txt", "read");
        string dtd = $"<?xml encoding='{encoding}'?><!ENTITY e SYSTEM 'é.txt'>";
        File.WriteAllText(folder.PathOf("dtd/main.dtd"), dtd, Encoding.GetEncoding(encoding));
        Assert.AreEqual("read", Load("<!DOCTYPE r PUBLIC 'main' 'web:/m'><r>&e;</r>").DocumentElement.TextContent);
    }

    [TestMethod]
    [DataRow("web:/open/e.txt")]
    [DataRow("web:/bare/e.txt")]
    [DataRow("web:/uri")]
    public void AnEntityIsOpenedThroughAnEntry(string systemId) =>
        Assert.AreEqual("open", Load($"<!DOCTYPE r [<!ENTITY s SYSTEM '{systemId}'>]><r>&s;</r>").DocumentElement.TextContent);

    [TestMethod]
    [DataRow("secret.txt")]
    [DataRow("beside.txt")]
    [DataRow("../secret.txt")]
    [DataRow("ROOT/secret.txt")]
    [DataRow("ROOT/dtd/beside.txt")]
    [DataRow("web:/open/../secret.txt")]
    [DataRow("web:/open/%2e%2E%2fsecret.txt")]
    [DataRow("web:/open/..\\secret.txt")]
    [DataRow("web:/open/%00")]
    [DataRow("web:/bare-not/secret.txt")]
    public void ADocumentCannotNameAnotherFile(string systemId)
    {
        string declaration = $"<!ENTITY s SYSTEM \"{systemId.Replace("ROOT/", folder.Uri)}\">";
        AssertNotRead($"<!DOCTYPE r PUBLIC 'main' 'web:/open/main.dtd' [{declaration}]><r>&s;</r>");

        // The document takes the DTD's URI, or has the DTD make the declaration.
        AssertNotRead($"<!DOCTYPE r PUBLIC 'main' 'doc.xml' [{declaration}]><r>&s;</r>");
        string hook = $"<!ENTITY % hook '{declaration.Replace("%", "&#37;")}'>";
        AssertNotRead($"<!DOCTYPE r PUBLIC 'main' '{folder.Uri}dtd/main.dtd' [{hook}]><r>&s;</r>");
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux | OperatingSystems.OSX)]
    public void ALinkCannotLeadOutOfARewrittenFolder()
    {
        Directory.CreateSymbolicLink(folder.PathOf("open/up"), "..");
        AssertNotRead("<!DOCTYPE r [<!ENTITY s SYSTEM 'web:/open/up/secret.txt'>]><r>&s;</r>");
    }

    [TestMethod]
    public async Task TheFallbackGetsUnknownIdentifiersAndUrls()
    {
        var resolver = new CatalogEntityResolver(catalog) { Fallback = new Echo() };
        Assert.AreEqual("web:/unknown", new StreamReader(resolver.Resolve(null, "web:/unknown", null)).ReadToEnd());
        Stream remote = await resolver.ResolveAsync(null, "web:/remote", null, default);
        Assert.AreEqual("web:/elsewhere", await new StreamReader(remote).ReadToEndAsync());
        Assert.Contains("lost.dtd", Assert.ThrowsExactly<FileNotFoundException>(() => resolver.Resolve(null, "web:/lost", null)).Message);
        Assert.ThrowsExactly<IOException>(() => new CatalogEntityResolver(catalog).Resolve(null, "web:/remote", null));
    }

    [TestMethod]
    public void TheToolCombinesCatalogsAndAFolder()
    {
        folder.Write("book/one.txt", "one, ");
        string book = folder.Write("book/book.xml", "<!DOCTYPE r PUBLIC 'main' 'web:/m' [<!ENTITY c SYSTEM 'one.txt'>]><r>&c;&e;</r>");
        string empty = folder.Catalog(string.Empty, "empty.xml");
        string[] call = ["format", "--canonical", "--validate", "--catalog", empty, "--catalog", catalog, book];
        Assert.Contains("No catalog has an entry for it.", ToolRun.Of(call).Exits(1).Error);
        Assert.AreEqual("<r>one, from a module</r>", ToolRun.Of([.. call, "--load-external", folder.PathOf("book")]).Exits(0).Output);
        Assert.Contains("--catalog FILE", ToolRun.Of("check", "--validate", book).Exits(1).Error);
        Assert.Contains("is not an XML catalog", ToolRun.Of("check", "--catalog", folder.Write("a.xml", "<a/>"), book).Exits(2).Error);
        Assert.Contains("missing.xml", ToolRun.Of("check", "--catalog", folder.PathOf("missing.xml"), book).Exits(2).Error);
    }

    private IDocument Load(string xml) =>
        DOMParser.Load(folder.Write("doc.xml", xml), new ParseOptions { Resolver = new CatalogEntityResolver(catalog) });

    private void AssertNotRead(string xml)
    {
        IDocument document = Load(xml);
        Assert.DoesNotContain(Secret, document.DocumentElement.TextContent, xml);
        Assert.Contains(diagnostic => diagnostic.Code == XmlParseErrorCode.UnreadableEntity, document.Diagnostics, xml);
    }

    private sealed class Echo : IEntityResolver
    {
        public Stream Resolve(string publicId, string systemId, string baseUri) => new MemoryStream(Encoding.UTF8.GetBytes(systemId));
    }
}
