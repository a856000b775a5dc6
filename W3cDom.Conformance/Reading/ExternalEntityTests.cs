using W3cDom.Conformance.Cli;
using W3cDom.Level3;

namespace W3cDom.Conformance.Reading;

[TestClass]
public sealed class ExternalEntityTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public ExternalEntityTests()
    {
        Directory.CreateDirectory(folder.PathOf("in side/dtd"));
        Directory.CreateDirectory(folder.PathOf("in side-not"));
        folder.Write("in side-not/secret.txt", "secret");
        folder.Write("in side/dtd/part.ent", "<?xml encoding='UTF-8'?><k/>text");
        folder.Write("in side/dtd/main.dtd", "<!ENTITY % on 'INCLUDE'><![%on;[<!ENTITY part SYSTEM 'part.ent'>]]><![IGNORE[<!junk>]]><!ENTITY % t 'CDATA'><!ATTLIST k a %t; 'b'>");
    }

    private ParseOptions Options => new() { Resolver = new FileEntityResolver(folder.PathOf("in side")) };

    public void Dispose() => folder.Dispose();

    [TestMethod]
    public void ARelativeIdentifierStartsFromTheFileThatDeclaresIt()
    {
        const string Xml = "<!DOCTYPE r SYSTEM 'dtd/main.dtd'><r>&part;</r>";
        Assert.AreEqual("<r><k a=\"b\"/>text</r>", DOMParser.Load(folder.Write("in side/doc.xml", Xml), Options).DocumentElement.ToString());
        Assert.AreEqual("<r><k a=\"b\"/>text</r>", DOMParser.Parse(Xml, Options).DocumentElement.ToString());
        using var reader = XmlPullReader.Open(folder.Write("in side/dtd/doc.xml", "<!DOCTYPE r SYSTEM 'main.dtd'><r>&part;</r>"), Options);
        CollectionAssert.AreEqual(NodeEvents.Of(DOMParser.Parse(Xml, Options)), NodeEvents.Of(reader));
    }

    [TestMethod]
    public void WithoutAResolverReferencesStayEmptyAndAreWrittenBack()
    {
        const string Xml = "<!DOCTYPE r SYSTEM \"dtd/main.dtd\"><r a=\"x&far;y\">&part;&part;</r>";
        IDocument document = DOMParser.Load(folder.Write("in side/doc.xml", Xml));
        Assert.IsFalse(Assert.IsInstanceOfType<IEntityReference>(document.DocumentElement.FirstChild).HasChildNodes());
        Assert.HasCount(3, document.Diagnostics);
        Assert.EndsWith("<r a=\"x&far;y\">&part;&part;</r>", document.ToString());
    }

    [TestMethod]
    public void DeclarationsAfterAnUnreadParameterEntityDoNotCount() =>
        Assert.AreEqual("<r a=\"1\"/>", DOMParser.Parse("<!DOCTYPE r [<!ATTLIST r a CDATA '1'><!ENTITY % p SYSTEM 'p'>%p;<!ATTLIST r b CDATA '2'>]><r/>").DocumentElement.ToString());

    [TestMethod]
    [DataRow("../in side-not/secret.txt", "outside")]
    [DataRow("dtd/../../in%20side-not/secret.txt", "outside")]
    [DataRow("%2E%2E/in side-not/secret.txt", "outside")]
    [DataRow("link.txt", "outside")]
    [DataRow("linked/secret.txt", "outside")]
    [DataRow("loop", "loop")]
    [DataRow("http://localhost/secret.txt", "URL")]
    [DataRow("file://localhost/secret.txt", "outside")]
    [DataRow("file://localhost//server/secret.txt", "URL")]
    [DataRow("file://localhost.example/secret.txt", "URL")]
    [DataRow("absent.txt", "no such file")]
    [DataRow("dtd", "no such file")]
    public void TheFileResolverStaysInItsFolder(string systemId, string reason)
    {
        File.CreateSymbolicLink(folder.PathOf("in side/link.txt"), "../in side-not/secret.txt");
        Directory.CreateSymbolicLink(folder.PathOf("in side/linked"), folder.PathOf("in side-not"));
        File.CreateSymbolicLink(folder.PathOf("in side/loop"), "loop");
        IDocument document = DOMParser.Parse($"<!DOCTYPE r [<!ENTITY e SYSTEM '{systemId}'>]><r>&e;</r>", Options);
        Assert.IsFalse(document.DocumentElement.FirstChild is IText or { FirstChild: not null });
        Assert.Contains(reason, Assert.ContainsSingle(document.Diagnostics).Message);
    }

    [TestMethod]
    [DataRow("file://localhost")]
    [DataRow("FILE://LocalHost")]
    [DataRow("file://")]
    [DataRow("file:")]
    public void EachFormOfALocalFileUriIsRead(string start)
    {
        string uri = start + new Uri(folder.PathOf("in side/dtd/main.dtd")).AbsolutePath;
        IDocument document = DOMParser.Parse($"<!DOCTYPE r SYSTEM '{uri}'><r>&part;</r>", Options);
        Assert.AreEqual("<r><k a=\"b\"/>text</r>", document.DocumentElement.ToString());
    }

    [TestMethod]
    [DataRow(@"C:\x.dtd")]
    [DataRow("c:/x.dtd")]
    [DataRow("file:///C:/x.dtd")]
    [DataRow("file://C:/x.dtd")]
    public void ADriveLetterIsNotAScheme(string systemId)
    {
        IDocument document = DOMParser.Parse($"<!DOCTYPE r SYSTEM '{systemId}'><r/>", Options);
        Assert.Contains(OperatingSystem.IsWindows() ? "outside" : "Windows drive", Assert.ContainsSingle(document.Diagnostics).Message);
    }

    [TestMethod]
    public void ARelativeUriStartsFromAWindowsPath()
    {
        IDocument document = DOMParser.Parse("<r xml:base='../b/'/>", new ParseOptions { BaseUri = @"C:\my docs\a\doc.xml" });
        Assert.AreEqual("file:///C:/my%20docs/b/", document.DocumentElement.BaseURI);
    }

    [TestMethod]
    public void AFaultInAnExternalEntityIsPlacedThere()
    {
        folder.Write("in side/bad.ent", "<?xml encoding='UTF-8'?>\n <k></j>");
        XmlParseException error = Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse("<!DOCTYPE r [<!ENTITY e SYSTEM 'bad.ent'>]><r>&e;</r>", Options));
        Assert.AreEqual(("bad.ent", 2, 5), (error.SystemId, error.Line, error.Column));
    }

    [TestMethod]
    public void AMissingFolderIsRefusedAtOnce() => Assert.ThrowsExactly<DirectoryNotFoundException>(() => new FileEntityResolver(folder.PathOf("absent")));
}
