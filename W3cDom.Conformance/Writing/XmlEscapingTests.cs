namespace W3cDom.Conformance.Writing;

[TestClass]
public class XmlEscapingTests
{
    private const string Awkward = "<a b=\"c\" d='e'>&\t\r\n]]>🍵";

    [TestMethod]
    public void TextKeepsQuotesTabsAndLineFeeds() =>
        Assert.AreEqual("&lt;a b=\"c\" d='e'&gt;&amp;\t&#xD;\n]]&gt;🍵", XmlEscaping.EscapeText(Awkward));

    [TestMethod]
    public void AnAttributeValueFitsEitherQuote() =>
        Assert.AreEqual("&lt;a b=&quot;c&quot; d=&apos;e&apos;>&amp;&#x9;&#xD;&#xA;]]>🍵", XmlEscaping.EscapeAttribute(Awkward));

    [TestMethod]
    public void UnescapeUndoesBoth()
    {
        Assert.AreEqual(Awkward, XmlEscaping.Unescape(XmlEscaping.EscapeText(Awkward)));
        Assert.AreEqual(Awkward, XmlEscaping.Unescape(XmlEscaping.EscapeAttribute(Awkward)));
    }

    [TestMethod]
    public void UnescapeWorksOnceOnly() => Assert.AreEqual("&lt; é🍵", XmlEscaping.Unescape("&amp;lt; &#233;&#x1F375;"));

    [TestMethod]
    [DataRow("a & b")]
    [DataRow("a &nbsp;")]
    [DataRow("a &#0;")]
    [DataRow("a &#xD800;")]
    [DataRow("a &#x110000;")]
    [DataRow("a &#;")]
    public void UnescapeNamesThePlaceOfABadReference(string text) =>
        Assert.Contains("index 2", Assert.ThrowsExactly<FormatException>(() => XmlEscaping.Unescape(text)).Message);

    [TestMethod]
    [DataRow(0x0B)]
    [DataRow(0xD83C)]
    [DataRow(0xFFFF)]
    public void ACharacterThatXmlLacksIsRefused(int c) =>
        Assert.Contains($"U+{c:X4}", Assert.ThrowsExactly<ArgumentException>(() => XmlEscaping.EscapeText($"a{(char)c}")).Message);
}
