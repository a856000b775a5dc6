using System.Text;

namespace W3cDom.Conformance.Reading;

[TestClass]
public class LegacyEncodingTests
{
    [TestMethod]
    [DataRow("ISO-8859-7", "A1A2A4", "\u2018\u2019€")]
    [DataRow("ISO-8859-8", "AFFDFE", "\u00AF\u200E\u200F")]
    [DataRow("KOI8-U", "AEBE", "\u255D\u256C")]
    [DataRow("Shift_JIS", "8191819281608740", "¢£\u301C\u2460")]
    [DataRow("windows-31j", "8160EEE08790", "\uFF5E\u9AD9\u2252")]
    [DataRow("EUC-KR", "B4D38C63A2E88521", "\uB2D2\uB620\u327E\u0085!")]
    [DataRow("GB2312", "E946", "\u9555")]
    [DataRow("Big5", "A2A4A2CC", "\u2550\u5341")]
    [DataRow("ISO-2022-JP", "1B244221412D211B2842", "\u301C\u2460")]
    [DataRow("ISO-2022-JP", "1B284A5C7E1B28425C", "¥\u203E\\")]
    [DataRow("ISO-2022-KR", "1B2429430E226830210F", "\u327E\uAC00")]
    public void BytesAreReadRightAtEveryReadSize(string label, string hex, string text)
    {
        byte[] xml = Document(label, hex);
        Assert.AreEqual(text, DOMParser.Parse(xml).DocumentElement.FirstChild.NodeValue);
        CollectionAssert.AreEqual(NodeEvents.Of(DOMParser.Parse(xml)), NodeEvents.Read(xml, 1));
    }

    [TestMethod]
    [DataRow("ISO-8859-3", "A5")]
    [DataRow("windows-1253", "AA")]
    [DataRow("Big5-HKSCS", "9DEF")]
    [DataRow("EUC-JP", "8FB0A1")]
    [DataRow("EUC-JP", "8FA2B7A4A2")]
    [DataRow("ISO-2022-JP", "1B24284430211B2842")]
    [DataRow("windows-31j", "8540")]
    public void BytesWithoutATableAreRefusedByName(string label, string hex)
    {
        XmlParseException e = Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse(Document(label, hex)));
        Assert.Contains(label.ToUpperInvariant(), e.Reason);
    }

    [TestMethod]
    [DataRow("Shift_JIS", "\u2460")]
    [DataRow("Shift_JIS", "\\")]
    [DataRow("EUC-JP", "\u2460")]
    [DataRow("ISO-2022-JP", "\u2460")]
    [DataRow("GB2312", "\u9555")]
    [DataRow("TIS-620", "€")]
    public void ADisputedCharacterIsAReferenceWhereOneCanStand(string label, string c)
    {
        const string run = "a run that is longer than a vector";
        byte[] saved = Save($"<r>{run}{c}{run}<!--{c}--></r>", XmlEncodings.Find(label));
        Assert.EndsWith($"<r>{run}&#x{(int)c[0]:X};{run}<!--{c}--></r>", XmlEncodings.Find(label).GetString(saved));
    }

    [TestMethod]
    [DataRow("gbk", "GBK")]
    [DataRow("cp932", "WINDOWS-31J")]
    [DataRow("cp949", "WINDOWS-949")]
    [DataRow("IBM01047", "IBM1047")]
    public void TheNameThatIsDeclaredIsOneThatOthersKnow(string label, string name)
    {
        Assert.AreEqual(name, DOMParser.Parse(Save("<r/>", XmlEncodings.Find(label))).XmlDeclaration.Encoding);
        Assert.AreEqual(name, DOMParser.Parse(Save($"<?xml version='1.0' encoding='{label}'?><r/>", null)).XmlDeclaration.Encoding, true);
    }

    [TestMethod]
    [DataRow(1026, "IBM1026")]
    [DataRow(20905, "IBM905")]
    [DataRow(20290, "IBM290")]
    [DataRow(1047, "IBM01047")]
    public void EveryEbcdicIsRecognized(int codePage, string label)
    {
        const string root = "<r a=\"b\">c\nd</r>";
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage);
        byte[] xml = encoding.GetBytes($"<?xml version=\"1.0\" encoding=\"{label}\"?>{root}");
        using var saved = new MemoryStream();
        DOMSerializer.Save(DOMParser.Parse(xml), saved);

        CollectionAssert.AreEqual(NodeEvents.Of(DOMParser.Parse(root)), NodeEvents.Read(xml, 1));
        CollectionAssert.AreEqual(NodeEvents.Of(DOMParser.Parse(root)), NodeEvents.Read(saved.ToArray(), 1));
    }

    [TestMethod]
    public void AnEncodingThatOthersDoNotKnowIsWrittenAsItsAscii()
    {
        Encoding icelandic = XmlEncodings.Find("x-mac-icelandic");
        Assert.AreEqual("<?xml version=\"1.0\" encoding=\"US-ASCII\"?><r>&#xFE;</r>", icelandic.GetString(Save("<?xml version='1.0'?><r>þ</r>", icelandic)));

        XmlWriteException error = Assert.ThrowsExactly<XmlWriteException>(() => Save("<r><!--þ--></r>", icelandic));
        Assert.Contains("X-MAC-ICELANDIC", error.Message);
    }

    [TestMethod]
    public void ADocumentThatDeclaresSuchAnEncodingIsSavedInUtf8() =>
        Assert.AreEqual(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?><þ/>",
            Encoding.UTF8.GetString(Save("<?xml version='1.0' encoding='x-mac-icelandic'?><þ/>", null)));

    [TestMethod]
    [DataRow("x-mac-icelandic")]
    [DataRow("IBM905")]
    public void KeptFormattingKeepsSuchAnEncoding(string label)
    {
        Encoding encoding = XmlEncodings.Find(label);
        string xml = $"<?xml version='1.0' encoding='{label}'?><é a='ö'/>";
        IDocument document = DOMParser.Parse(encoding.GetBytes(xml), new ParseOptions { KeepFormatting = true });
        document.DocumentElement.SetAttribute("a", "ü");
        using var saved = new MemoryStream();
        DOMSerializer.Save(document, saved);

        CollectionAssert.AreEqual(encoding.GetBytes(xml.Replace('ö', 'ü')), saved.ToArray());
    }

    [TestMethod]
    public void IsciiKeepsTextThatItsBytesWouldJoin()
    {
        const string xml = "<r>\u0907\u093C\u094D\u094D\u0964\u093C</r>";
        Assert.AreEqual(xml, DOMParser.Parse(Save(xml, XmlEncodings.Find("x-iscii-de"))).DocumentElement.ToString());
    }

    [TestMethod]
    public void AnUnknownLabelHasNoEncoding() => Assert.IsNull(XmlEncodings.Find("no-such-encoding"));

    private static byte[] Document(string label, string hex) =>
        [.. Encoding.ASCII.GetBytes($"<?xml version='1.0' encoding='{label}'?><r>"), .. Convert.FromHexString(hex), .. "</r>"u8];

    private static byte[] Save(string xml, Encoding encoding)
    {
        using var stream = new MemoryStream();
        DOMSerializer.Save(DOMParser.Parse(xml), stream, new SerializeOptions { Encoding = encoding });
        return stream.ToArray();
    }
}
