using System.Text;

namespace W3cDom.Conformance.Saving;

[TestClass]
public class SerializingEncodingsTests
{
    private static readonly SerializeOptions Latin1 = new() { Encoding = Encoding.Latin1 };

    [TestMethod]
    [DataRow("<r v='€'>é🍵</r>", "<r v=\"&#x20AC;\">é&#x1F375;</r>")]
    [DataRow("<r><![CDATA[a€b]]></r>", "<r><![CDATA[a]]>&#x20AC;<![CDATA[b]]></r>")]
    [DataRow("<r>ā“</r>", "<r>&#x101;&#x201C;</r>")]
    public void WhatTheEncodingLacksBecomesAReference(string xml, string expected) =>
        Assert.AreEqual("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>" + expected, Encoding.Latin1.GetString(Save(xml, Latin1)));

    [TestMethod]
    [DataRow("<茶/>", NodeType.Element)]
    [DataRow("<r><k/><k><茶/></k></r>", NodeType.Element)]
    [DataRow("<r><k a='' 茶=''/></r>", NodeType.Attribute)]
    [DataRow("<r><k>t<!--茶--></k></r>", NodeType.Comment)]
    [DataRow("<r><?t 茶?></r>", NodeType.ProcessingInstruction)]
    [DataRow("<!DOCTYPE r [<!--茶-->]><r/>", NodeType.DocumentType)]
    public void WhereNoReferenceCanStandSavingFails(string xml, NodeType culprit)
    {
        XmlWriteException e = Assert.ThrowsExactly<XmlWriteException>(() => Save(xml, Latin1));
        Assert.Contains("ISO-8859-1 has no '茶' (U+8336)", e.Message);
        Assert.AreEqual(culprit, e.Node.NodeType);
    }

    [TestMethod]
    public void AStringIsMadeFitForAnEncodingOnlyOnRequest()
    {
        IDocument document = DOMParser.Parse("<r>€</r>");
        Assert.AreEqual("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><r>&#x20AC;</r>", DOMSerializer.ToXml(document, Latin1));
        Assert.AreEqual("<r>&#x20AC;</r>", DOMSerializer.ToXml(document, Latin1 with { OmitDeclaration = true }));
    }

    [TestMethod]
    public void TheDeclaredEncodingIsTheDefault()
    {
        const string xml = "<?xml version=\"1.0\" encoding=\"latin1\"?><r>é</r>";
        CollectionAssert.AreEqual(Encoding.Latin1.GetBytes(xml), Save(xml));
        CollectionAssert.AreEqual("<r>é</r>"u8.ToArray(), Save(xml, new() { OmitDeclaration = true }));
        CollectionAssert.AreEqual("<?xml version=\"1.0\" encoding=\"UTF-8\"?><r>é</r>"u8.ToArray(), Save(xml, new() { Encoding = Encoding.UTF8 }));
    }

    [TestMethod]
    public void AByteOrderMarkOrADeclarationTellsTheEncoding()
    {
        CollectionAssert.AreEqual("\uFEFF<r/>"u8.ToArray(), Save("<r/>", new() { ByteOrderMark = true }));
        CollectionAssert.AreEqual(Encoding.UTF32.GetBytes("\uFEFF<r/>"), Save("<r/>", new() { Encoding = Encoding.UTF32 }));
        CollectionAssert.AreEqual(
            Encoding.BigEndianUnicode.GetBytes("<?xml version=\"1.0\" encoding=\"UTF-16BE\"?><r/>"),
            Save("<r/>", new() { Encoding = Encoding.BigEndianUnicode, ByteOrderMark = false }));
    }

    [TestMethod]
    public void OmittingADeclarationThatIsNeededIsRefused()
    {
        Assert.Contains("OmitDeclaration", Assert.ThrowsExactly<XmlWriteException>(() => Save("<r/>", Latin1 with { OmitDeclaration = true })).Message);
        Assert.AreEqual(1, Assert.ThrowsExactly<XmlWriteException>(() => Save("<?xml version='1.1'?><r>&#1;</r>", new() { OmitDeclaration = true })).CodePoint);
    }

    [TestMethod]
    public void AwkwardStringsComeBackTheSameOrAreRefused()
    {
        string[] pieces = ["]]>", "]", ">", "<", "&", "&amp;", "\"", "'", "\r", "\n", "\t", " ", "-", "?", "\\", "~", "é", "€", "¥", "茶", "ｱ", "🍵", "\u007F", "\u0085", "\u00A0", "\u2028", "\uFEFF", "\uFFFD", "a longer run of plain text"];
        int[] codePages = [65001, 1200, 1201, 12000, 12001, 20127, 28591, 28605, 1251, 1252, 932, 936, 949, 950, 50220, 51932, 54936];
        string[] newLines = ["\n", "\r\n", "\r"];
        var random = new Random(2);
        for (int i = 0; i < 1500; i++)
        {
            bool xml11 = random.Next(3) == 0;
            string text = string.Concat(random.GetItems(pieces, random.Next(1, 8))) + (xml11 && random.Next(2) == 0 ? "\u001B" : null);
            int codePage = codePages[i % codePages.Length];
            var options = new SerializeOptions
            {
                Encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage),
                NewLine = newLines[random.Next(3)],
                Indent = random.Next(2) == 0 ? " " : null,
                ByteOrderMark = random.Next(2) == 0,
            };
            IDocument document = DOMParser.Parse(xml11 ? "<?xml version='1.1'?><r/>" : "<r/>");
            IElement r = document.DocumentElement;
            r.SetAttributeNS("urn:" + text, "a", text);
            r.AppendChild(document.CreateTextNode(text));
            r.AppendChild(document.CreateCDATASection(text));
            string place = $"Case {i}, code page {codePage}";

            // The second round starts from rows, the first from nodes.
            IElement back = Reload(Reload(document, options), options).DocumentElement;
            Assert.AreEqual(text, back.GetAttributeNS("urn:" + text, "a"), place);
            Assert.AreEqual(text + text, string.Concat(back.ChildNodes.Select(child => child.NodeValue)), place);

            INode literal = r.AppendChild(i % 2 == 0 ? document.CreateComment(text) : document.CreateProcessingInstruction("t", text));
            try
            {
                Assert.AreEqual(text, Reload(document, options).DocumentElement.LastChild.NodeValue, place);
            }
            catch (XmlWriteException e)
            {
                Assert.AreSame(literal, e.Node, place);
                Assert.Contains(char.ConvertFromUtf32(e.CodePoint.Value), text, place);
            }
        }
    }

    private static IDocument Reload(IDocument document, SerializeOptions options) => DOMParser.Parse(Save(document, options));

    private static byte[] Save(string xml, SerializeOptions options = null) => Save(DOMParser.Parse(xml), options);

    private static byte[] Save(INode node, SerializeOptions options)
    {
        var stream = new MemoryStream();
        DOMSerializer.Save(node, stream, options);
        return stream.ToArray();
    }
}
