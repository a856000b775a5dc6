namespace W3cDom.Conformance.Catalogs;

[TestClass]
public sealed class CatalogSearchTests
{
    private const string Entries = """
        <public publicId=" -//A//DTD   a//EN" uri="public"/>
        <public publicId="-//A//DTD a//EN" uri="second"/>
        <public publicId="a+b:c/d;e'f?g#h%2B::i" uri="escapes"/>
        <systemSuffix systemIdSuffix="a.dtd" uri="short-suffix"/>
        <systemSuffix systemIdSuffix="/aa.dtd" uri="long-suffix"/>
        <rewriteSystem systemIdStartString="web:/r/" rewritePrefix="short/"/>
        <rewriteSystem systemIdStartString="web:/r/s/" rewritePrefix="long/"/>
        <system systemId="web:/r/a.dtd" uri="system"/>
        <system systemId="web:/é {" uri="normalized"/>
        <system systemId="web:/incomplete"/>
        <group prefer="system" xml:base="group/">
          <public publicId="shy" uri="shy"/>
          <system systemId="web:/based" xml:base="../entry/" uri="based"/>
        </group>
        <o:other xmlns:o="urn:o"><system systemId="web:/foreign" uri="foreign"/></o:other>
        <delegateSystem systemIdStartString="web:/d" catalog="far.xml"/>
        <delegateSystem systemIdStartString="web:/d/" catalog="near.xml"/>
        <delegatePublic publicIdStartString="-//D" catalog="far.xml"/>
        <delegateURI uriStartString="web:/d" catalog="far.xml"/>
        <uri name="web:/u" uri="uri"/>
        <rewriteURI uriStartString="web:/u" rewritePrefix="uris/"/>
        <uriSuffix uriSuffix=".xsd" uri="schema"/>
        <nextCatalog catalog="missing.xml"/>
        <nextCatalog catalog="broken.xml"/>
        <nextCatalog catalog="sub/next.xml"/>
        <nextCatalog catalog="last.xml"/>
        """;

    [TestMethod]
    [DataRow("-//A//DTD\n a//EN ", "web:/other", "public")]
    [DataRow("-//A//DTD a//EN", "web:/r/a.dtd", "system")]
    [DataRow(null, "web:/r/b/a.dtd", "short/b/a.dtd")]
    [DataRow(null, "web:/r/s/a.dtd", "long/a.dtd")]
    [DataRow(null, "web:/r/%2E./b", null)]
    [DataRow("-//A//DTD a//EN", "web:/ba.dtd", "short-suffix")]
    [DataRow(null, "web:/aa.dtd", "long-suffix")]
    [DataRow(null, "web:/%C3%A9%20%7B", "normalized")]
    [DataRow(null, "web:/é%20{", "normalized")]
    [DataRow(null, "web:/incomplete", null)]
    [DataRow(null, "web:/foreign", null)]
    [DataRow(null, "web:/based", "entry/based")]
    [DataRow("shy", null, "group/shy")]
    [DataRow("shy", "web:/other", null)]
    [DataRow("shy", "urn:publicid:-:A:DTD+a:EN", "group/shy")]
    [DataRow(null, "URN:publicid:-:A:DTD+a:EN", "public")]
    [DataRow("urn:publicid:a%2Bb%3Ac%2Fd%3be%27f%3Fg%23h%252B;i", null, "escapes")]
    [DataRow(null, "web:/d/both", "near")]
    [DataRow(null, "web:/d/far", "far")]
    [DataRow("-//A//DTD a//EN", "web:/d/next", null)]
    [DataRow("-//D", "web:/d/none", null)]
    [DataRow("-//D", "web:/undelegated", "delegated")]
    [DataRow(null, "web:/next", "sub/next")]
    [DataRow(null, "web:/under", "deep")]
    [DataRow(null, "web:/last", "last")]
    [DataRow(null, "web:/second", "second")]
    [DataRow(null, "web:/u", null)]
    public void AnExternalIdentifierLeadsToTheBestEntry(string publicId, string systemId, string expected)
    {
        using var folder = new CatalogFolder();
        Assert.AreEqual(expected is null ? null : folder.Uri + expected, Catalogs(folder).LookupEntity(publicId, systemId));
    }

    [TestMethod]
    [DataRow("web:/u", "uri")]
    [DataRow("web:/ua.xsd", "uris/a.xsd")]
    [DataRow("web:/a.xsd", "schema")]
    [DataRow("web:/d/u", "far-uri")]
    [DataRow("urn:publicid:shy", "group/shy")]
    [DataRow("web:/r/a.dtd", null)]
    public void AUriLeadsToTheBestEntry(string uri, string expected)
    {
        using var folder = new CatalogFolder();
        Assert.AreEqual(expected is null ? null : folder.Uri + expected, Catalogs(folder).LookupUri(uri));
    }

    [TestMethod]
    public void ACatalogThatTheProgramNamesMustBeSound()
    {
        using var folder = new CatalogFolder();
        Assert.ThrowsExactly<FileNotFoundException>(() => new CatalogEntityResolver(folder.PathOf("missing.xml")));
        Assert.ThrowsExactly<XmlParseException>(() => new CatalogEntityResolver(folder.Write("broken.xml", "<catalog")));
        Assert.ThrowsExactly<InvalidDataException>(() => new CatalogEntityResolver(folder.Write("other.xml", "<catalog/>")));
    }

    [TestMethod]
    public void ARefusalNamesTheCatalogsThatWerePassedOver()
    {
        using var folder = new CatalogFolder();
        string message = Assert.ThrowsExactly<FileNotFoundException>(() => Catalogs(folder).Resolve(null, "web:/other", null)).Message;
        Assert.Contains("missing.xml\" was passed over", message);
        Assert.Contains("broken.xml\" was passed over", message);
    }

    // Several of them lead back to the first.
    private static CatalogEntityResolver Catalogs(CatalogFolder folder)
    {
        const string Loop = "<nextCatalog catalog='catalog.xml'/>";
        static string Map(string id, string uri) => $"<system systemId='web:/{id}' uri='{uri}'/>";

        string far = "<group prefer='system'><public publicId='-//D' uri='delegated'/></group><uri name='web:/d/u' uri='far-uri'/>";
        folder.Write("broken.xml", "<catalog");
        folder.Catalog(Map("d/both", "near"), "near.xml");
        folder.Catalog(Map("d/both", "far") + Map("d/far", "far") + Map("undelegated", "wrong") + far + Loop, "far.xml");
        folder.Catalog(Map("next", "next") + Map("d/next", "wrong") + "<nextCatalog catalog='../deep.xml'/>", "sub/next.xml");
        folder.Catalog(Map("under", "deep") + Loop, "deep.xml");
        folder.Catalog(Map("under", "wrong") + Map("last", "last"), "last.xml");
        folder.Catalog(Map("last", "wrong") + Map("second", "second"), "second.xml");
        return new CatalogEntityResolver(folder.Catalog(Entries), folder.Uri + "second.xml");
    }
}
