using System.Text;

namespace W3cDom.Conformance.Reading;

[TestClass]
public class EncodingTests
{
    [TestMethod]
    [DataRow(65001, "UTF-8", "é茶🍵")]
    [DataRow(65001, "utf8", "é茶🍵")]
    [DataRow(1200, "UTF-16", "é茶🍵")]
    [DataRow(1201, "utf-16", "é茶🍵")]
    [DataRow(1201, "UTF-16BE", "é茶🍵")]
    [DataRow(1200, "Unicode", "é")]
    [DataRow(12000, "UTF-32", "é茶🍵")]
    [DataRow(12001, "UTF-32BE", "é茶🍵")]
    [DataRow(28591, "latin_1", "é ß")]
    [DataRow(28592, "ISO8859-2", "łő")]
    [DataRow(28605, "iso-8859-15", "€")]
    [DataRow(1252, "Cp1252", "€“")]
    [DataRow(1251, "windows1251", "чай")]
    [DataRow(20866, "KOI8-R", "чай")]
    [DataRow(932, "Shift-JIS", "お茶")]
    [DataRow(51932, "euc-jp", "お茶")]
    [DataRow(50220, "ISO-2022-JP", "お茶")]
    [DataRow(51949, "EUC-KR", "차")]
    [DataRow(936, "GBK", "茶")]
    [DataRow(54936, "GB18030", "茶🍵")]
    [DataRow(950, "Big5", "茶")]
    [DataRow(37, "IBM037", "é")]
    public void ADeclaredEncodingIsReadWithOrWithoutAMarkAtEveryReadSize(int codePage, string name, string text)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] body = encoding.GetBytes($"<?xml version='1.0' encoding='{name}'?>\r\n<r a='{text}'>{text}\r\n</r>");
        List<string> expected = NodeEvents.Of(DOMParser.Parse($"<r a='{text}'>{text}\n</r>"));
        foreach (byte[] bytes in new[] { body, [.. encoding.Preamble, .. body] })
        {
            IDocument document = DOMParser.Parse(bytes);
            CollectionAssert.AreEqual(expected, NodeEvents.Of(document));
            CollectionAssert.AreEqual(expected, NodeEvents.Read(bytes, 1));
            Assert.AreEqual(name, document.XmlDeclaration.Encoding);
            Assert.IsEmpty(document.Diagnostics);
        }
    }

    [TestMethod]
    [DataRow(1200)]
    [DataRow(1201)]
    [DataRow(12000)]
    [DataRow(12001)]
    public void WideTextNeedsNeitherMarkNorDeclaration(int codePage) =>
        Assert.AreEqual("<r>é</r>", DOMParser.Parse(Encoding.GetEncoding(codePage).GetBytes("\n<r>é</r>")).ToString());

    [TestMethod]
    [DataRow("ISO-8859-1")]
    [DataRow("UTF-16")]
    [DataRow("no-such-encoding")]
    public void AStringIgnoresItsDeclaredEncodingAndALeadingMark(string name) =>
        Assert.AreEqual("é茶", DOMParser.Parse($"\uFEFF<?xml version='1.0' encoding='{name}'?><r>é茶</r>").DocumentElement.FirstChild.NodeValue);

    [TestMethod]
    public void AnEncodingFromOutsideOverridesTheDeclarationButNotAMark()
    {
        var options = new ParseOptions { Encoding = Encoding.Latin1 };
        Assert.AreEqual("<r>é</r>", DOMParser.Parse(Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='UTF-8'?><r>é</r>"), options).DocumentElement.ToString());
        Assert.AreEqual("<r>é</r>", DOMParser.Parse("\uFEFF<r>é</r>"u8, options).ToString());
    }

    [TestMethod]
    public void Utf8UnderALatin1LabelIsReadAsDeclaredWithAWarning()
    {
        IDocument document = DOMParser.Parse("<?xml version='1.0' encoding='ISO-8859-1'?>\n<r>café</r>"u8);
        Assert.AreEqual("cafÃ©", document.DocumentElement.FirstChild.NodeValue);
        XmlDiagnostic warning = Assert.ContainsSingle(document.Diagnostics);
        Assert.AreEqual((XmlDiagnosticKind.Warning, 2, 7), (warning.Kind, warning.Line, warning.Column));
        Assert.Contains("UTF-8", warning.Message);
    }

    [TestMethod]
    public void HalfOfASurrogatePairInAStringIsRefused() =>
        Assert.Contains("surrogate", Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse("<r>\uD83C</r>")).Reason);

    [TestMethod]
    public void Xml11HasMoreLineEndsAndAllowsControlsAsReferences()
    {
        Assert.AreEqual("a\nb\nc\nd\u0001", DOMParser.Parse("<?xml version='1.1'?><r>a\u0085b\r\u0085c\u2028d&#1;</r>").DocumentElement.FirstChild.NodeValue);
        Assert.AreEqual("a\u0085b", DOMParser.Parse("<r>a\u0085b</r>").DocumentElement.FirstChild.NodeValue);
        Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse("<?xml version='1.1'?><r>\u0080</r>"));
    }

    [TestMethod]
    public void LineEndsAreNormalizedWhereverTheyFallInABlock()
    {
        string[] ends = ["\r\n", "\r\n", "\r\n", "\r\n", "\r\n\r\n\r\n", "\n", "\r", "\r\r\n", "\t", "é", "茶\r\n", "\r\n😀"];
        var random = new Random(8);
        for (int i = 0; i < 2_000; i++)
        {
            // Every other text is plain but for its CR LFs, and a few are longer than one read.
            string Line() => new string(random.GetItems<char>("abcdef ", random.Next(random.Next(90)))) + ends[random.Next(i % 2 == 0 ? 5 : ends.Length)];
            string text = string.Concat(Enumerable.Range(0, i % 200 < 2 ? 5_000 : 20).Select(_ => Line()));
            Assert.AreEqual(text.ReplaceLineEndings("\n"), DOMParser.Parse(Encoding.UTF8.GetBytes($"<r>{text}</r>")).DocumentElement.FirstChild.NodeValue);
        }
    }

    [TestMethod]
    [DataRow("1.0", '\u0001')]
    [DataRow("1.1", '\u007F')]
    public void AForbiddenCharacterIsFoundAmongWindowsLines(string version, char forbidden)
    {
        string lines = string.Concat(Enumerable.Repeat("0123456789\r\n", 20));
        for (int at = 0; at < 10 * 12; at += 12)
        {
            byte[] xml = Encoding.UTF8.GetBytes($"<?xml version='{version}'?><r>\r\n{lines.Insert(at + 3, forbidden.ToString())}</r>");
            XmlParseException error = Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse(xml));
            Assert.AreEqual((2 + (at / 12), 4), ((int)error.Line, (int)error.Column));
        }
    }

    [TestMethod]
    public void EveryByteSequenceIsJudgedAsUtf8WhereverItFallsInABlock()
    {
        var strict = new UTF8Encoding(false, throwOnInvalidBytes: true);
        byte[] edges = [0x0D, 0x41, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBD, 0xBE, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xED, 0xEF, 0xF0, 0xF4, 0xF5, 0xFF];
        var random = new Random(5);
        for (int i = 0; i < 20_000; i++)
        {
            byte[] text = [.. Encoding.UTF8.GetBytes(new string(i % 2 == 0 ? 'a' : 'é', random.Next(70))), .. random.GetItems(edges, random.Next(1, 5)), .. Encoding.UTF8.GetBytes(new string('茶', random.Next(30)))];
            byte[] xml = [.. "<r>"u8, .. text, .. "</r>"u8];
            if (System.Text.Unicode.Utf8.IsValid(text) && strict.GetString(text) is var expected && !expected.AsSpan().ContainsAny('\uFFFE', '\uFFFF'))
            {
                Assert.AreEqual(expected.Replace('\r', '\n'), DOMParser.Parse(xml).DocumentElement.FirstChild.NodeValue);
            }
            else
            {
                Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse(xml), Convert.ToHexString(text));
            }
        }
    }
}
