using System.Text;
using W3cDom.Conformance.Files;
using W3cDom.Conformance.Reading;
using W3cDom.Conformance.XmlSuite;

namespace W3cDom.Conformance.KeptFormatting;

[TestClass]
public sealed class UneditedTests
{
    private static readonly OutsideFolder Corpus = new("W3CDOM_CORPUS");
    private static readonly OutsideFolder HandEdited = new("W3CDOM_HAND_EDITED");

    public static IEnumerable<string> SuiteIds => XmlManifest.Ids(test => test.Type != "not-wf");

    public static IEnumerable<string> CorpusFiles => Corpus.Names("*");

    public static IEnumerable<string> HandEditedFiles => HandEdited.Names("*").Where(name => name != "SOURCES.tsv");

    [TestMethod]
    [DynamicData(nameof(SuiteIds))]
    public void ADocumentOfTheSuiteIsSavedByteForByte(string id)
    {
        XmlCase test = XmlManifest.RequireAll()[id];
        ParseOptions options = test.Options with { BaseUri = new Uri(test.Path).AbsoluteUri };
        AssertUnchanged(File.ReadAllBytes(test.Path), options with { ExpandEntityReferences = false });
        AssertUnchanged(File.ReadAllBytes(test.Path), options);
    }

    [TestMethod]
    [DynamicData(nameof(CorpusFiles))]
    public void ARealDocumentIsSavedByteForByte(string name) => AssertUnchanged(File.ReadAllBytes(Corpus.PathOf(name)), new ParseOptions());

    [TestMethod]
    [DynamicData(nameof(HandEditedFiles))]
    public void AHandEditedFileIsSavedByteForByte(string name) => AssertUnchanged(File.ReadAllBytes(HandEdited.PathOf(name)), new ParseOptions());

    [TestMethod]
    [DynamicData(nameof(HandEditedFiles))]
    public void SettingAnyOneValueChangesItsBytesAlone(string name)
    {
        const string Marker = "QZQ";
        byte[] original = File.ReadAllBytes(HandEdited.PathOf(name));
        IDocument document = DOMParser.Parse(original, Kept.Options);
        INode[] values = [.. document.Descendants().SelectMany(node => node.Attributes ?? (node is IText ? [node] : Enumerable.Empty<INode>()))];
        foreach (INode node in values.Where(node => node.NamespaceURI != Tree.Dom.XmlnsUri))
        {
            string value = node.NodeValue;
            node.NodeValue = Marker;
            byte[] saved = Kept.Bytes(document);
            int start = saved.AsSpan().IndexOf("QZQ"u8);
            int end = original.Length - (saved.Length - start - Marker.Length);
            Kept.AssertSameBytes([.. original[..start], .. "QZQ"u8, .. original[end..]], saved, node.NodeName);

            // What has gone is the old value and no more.
            string gone = Encoding.UTF8.GetString(original[start..end]);
            string holder = node is IAttr ? $"<a b={(char)original[end]}{gone}{(char)original[end]}/>"
                : node is ICDATASection ? $"<a><![CDATA[{gone}]]></a>"
                : $"<a>{gone}</a>";
            IElement parsed = DOMParser.Parse(holder).DocumentElement;
            Assert.AreEqual(value, node is IAttr ? parsed.GetAttribute("b") : parsed.FirstChild.NodeValue);

            node.NodeValue = value;
        }

        Kept.AssertSameBytes(original, Kept.Bytes(document));
    }

    [TestMethod]
    [DataRow("utf-8", true)]
    [DataRow("utf-16", true)]
    [DataRow("utf-16BE", true)]
    [DataRow("utf-16BE", false)]
    [DataRow("utf-32", true)]
    [DataRow("iso-8859-1", false)]
    [DataRow("ibm037", false)]
    public void AnyEncodingAndMixedLineEndsAreKept(string name, bool mark)
    {
        Encoding encoding = XmlEncodings.Find(name);
        byte[] File(string value) =>
            [.. mark ? encoding.Preamble : [], .. encoding.GetBytes($"<?xml version='1.0' encoding='{name}' ?>\r<é\r\n a='{value}'>\nß\r\n\r<k />&#xE9;</é\n>\r\n\n")];
        AssertUnchanged(File("ü"), new ParseOptions());

        IDocument document = DOMParser.Parse(File("ü"), Kept.Options);
        document.DocumentElement.SetAttribute("a", "ö");
        Kept.AssertSameBytes(File("ö"), Kept.Bytes(document));
    }

    [TestMethod]
    [DataRow("windows-31j", "\u00ED\u0040\u00FA\u005C")]
    [DataRow("ISO-2022-JP", "\u001B$@4A\u001B(Ja\u001B(B")]
    public void BytesThatAnEncoderWouldNotChooseAreKept(string name, string bytes)
    {
        byte[] File(string value) => Encoding.Latin1.GetBytes($"<?xml version='1.0' encoding='{name}'?><r b='{bytes}' a='{value}'><k>{bytes}</k></r>");
        IDocument document = DOMParser.Parse(File("1"), Kept.Options);
        document.DocumentElement.SetAttribute("a", "2");
        Kept.AssertSameBytes(File("2"), Kept.Bytes(document));
    }

    [TestMethod]
    public async Task EveryWayOfLoadingAndSavingKeepsIt()
    {
        const string Xml = "\uFEFF<?xml version='1.0'?>\r\n<a  b = '1' ></a >";
        byte[] bytes = Encoding.UTF8.GetBytes(Xml);
        Assert.AreEqual(Xml, DOMParser.Parse(Xml, Kept.Options).ToString());
        Kept.AssertSameBytes(bytes, Kept.Bytes(DOMParser.Parse(Xml, Kept.Options)));

        IDocument streamed = DOMParser.Load(new TrickleStream(bytes, 1), Kept.Options);
        Assert.AreEqual(Xml[1..], streamed.ToString());
        Assert.AreEqual("<a b=\"1\"/>", streamed.DocumentElement.ToString());

        using var saved = new MemoryStream();
        await DOMSerializer.SaveAsync(await DOMParser.LoadAsync(new TrickleStream(bytes, 3), Kept.Options), saved);
        Kept.AssertSameBytes(bytes, saved.ToArray());
    }

    [TestMethod]
    public void TheSizeLimitHoldsForAStreamOfUnknownLength()
    {
        var stream = new TrickleStream(Encoding.UTF8.GetBytes($"<a>{new string('x', 100_000)}</a>"), 4096);
        Assert.Contains("MaxDocumentSize", Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Load(stream, Kept.Options with { MaxDocumentSize = 50_000 })).Message);
    }

    private static void AssertUnchanged(byte[] original, ParseOptions options)
    {
        IDocument document = DOMParser.Parse(original, options with { KeepFormatting = true });
        Kept.AssertSameBytes(original, Kept.Bytes(document), "Untouched, it");
        CollectionAssert.AreEqual(NodeEvents.Of(DOMParser.Parse(original, options)), NodeEvents.Of(document));
        Kept.AssertSameBytes(original, Kept.Bytes(document), "Once read, it");

        // An edit that is taken back leaves nothing to show for it, but the document is then put together from its parts.
        document.DocumentElement.RemoveChild(document.DocumentElement.AppendChild(document.CreateComment("gone")));
        Kept.AssertSameBytes(original, Kept.Bytes(document), "Edited and restored, it");
        Kept.AssertSameBytes(original, Kept.Bytes((IDocument)document.CloneNode(true)), "Its clone");

        // An edit inside a replaced entity writes that entity out.
        Kept.SetEveryValueAgain(document);
        if (!options.ExpandEntityReferences || document.Doctype is not { Entities.Length: > 0 })
        {
            Kept.AssertSameBytes(original, Kept.Bytes(document), "With each value set again, it");
        }

        Kept.AssertMeansTheSame(original, Kept.Bytes(document), options);
    }
}
