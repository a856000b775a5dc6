using System.Text;

namespace W3cDom.Conformance.Writing;

[TestClass]
public class XmlStreamWriterTests
{
    private static readonly Dictionary<string, Action<XmlStreamWriter>> IllFormed = new()
    {
        ["cannot contain a space"] = w => w.WriteStartElement("a b"),
        ["one root element"] = w => w.WriteElement("a").WriteElement("b"),
        ["no root element"] = w => w.WriteComment("c").WriteEndDocument(),
        ["outside the root"] = w => w.WriteText("t"),
        ["no element is open"] = w => w.WriteElement("a").WriteEndElement(),
        ["no start tag is open"] = w => w.WriteStartElement("a").WriteText("t").WriteAttribute("b", "c"),
        ["\"b\" twice"] = w => w.WriteStartElement("a").WriteAttribute("b", "1").WriteAttribute("b", "2"),
        ["in urn:a twice"] = w => w.WriteStartElement("a").WriteNamespace("p", "urn:a").WriteNamespace("q", "urn:a").WriteAttribute("p:b", "1").WriteAttribute("q:b", "2").WriteEndElement(),
        ["\"xmlns:p\" twice"] = w => w.WriteStartElement("a").WriteNamespace("p", "urn:a").WriteNamespace("p", "urn:b").WriteEndElement(),
        ["is not declared"] = w => w.WriteElement("p:a"),
        ["not a qualified name"] = w => w.WriteElement("a:b:c"),
        ["a prefix but no namespace"] = w => w.WriteStartElementNS(null, "p:a"),
        ["can only be bound"] = w => w.WriteStartElement("a").WriteNamespace("xml", "urn:a").WriteEndElement(),
        ["empty namespace"] = w => w.WriteStartElement("a").WriteNamespace("p", string.Empty).WriteEndElement(),
        ["before all else"] = w => w.WriteComment("c").WriteDeclaration(),
        ["after the root"] = w => w.WriteElement("a").WriteDoctype("a"),
        ["only one"] = w => w.WriteDoctype("a").WriteDoctype("a"),
        ["no system identifier"] = w => w.WriteDoctype("a", "p"),
        ["cannot contain '{'"] = w => w.WriteDoctype("a", "{", "s"),
        ["both kinds of quote"] = w => w.WriteDoctype("a", null, "'\""),
        ["\"--\""] = w => w.WriteComment("a--b"),
        ["U+000D"] = w => w.WriteComment("a\rb"),
        ["reserved"] = w => w.WriteProcessingInstruction("XML", "d"),
        ["\"?>\""] = w => w.WriteProcessingInstruction("t", "a?>"),
        ["would drop"] = w => w.WriteProcessingInstruction("t", " a"),
        ["surrogate"] = w => w.WriteElement("a", "🍵".AsSpan(1)),
        ["U+FFFE"] = w => w.WriteElement("a", "\uFFFE"),
        ["declare XML 1.1"] = w => w.WriteElement("a", "\u0001"),
        ["&nbsp;"] = w => w.WriteStartElement("a").WriteEntityReference("nbsp"),
        ["&e;"] = w => w.WriteDeclaration(new XmlDecl(Standalone: true)).WriteDoctype("a", null, "a.dtd").WriteStartElement("a").WriteEntityReference("e"),
        ["did not close"] = w => w.WriteElement("a", a => a.WriteStartElement("b")),
    };

    public static IEnumerable<string> Causes => IllFormed.Keys;

    [TestMethod]
    [DynamicData(nameof(Causes))]
    public void ACallThatWouldGiveIllFormedXmlIsRefused(string cause)
    {
        using var writer = new XmlStreamWriter(Stream.Null);
        Assert.Contains(cause, Assert.ThrowsExactly<XmlWriteException>(() => IllFormed[cause](writer)).Message);
        Assert.ThrowsExactly<InvalidOperationException>(() => writer.WriteComment("more"));
    }

    [TestMethod]
    public void EveryConstructIsWritten() => Assert.AreEqual(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?><!DOCTYPE r PUBLIC \"p\" 's\"'><?t d?><r a=\"&lt;&#xA;\">&amp;<![CDATA[]]]]><![CDATA[>]]>&e;<!--c--><k/></r>",
        Write(w => w.WriteDeclaration().WriteDoctype("r", "p", "s\"").WriteProcessingInstruction("t", "d").WriteElement("r", r => r
            .WriteAttribute("a", "<\n").WriteText("&").WriteCData("]]>").WriteEntityReference("e").WriteComment("c").WriteElement("k"))));

    [TestMethod]
    public void NamespacesAreDeclaredWhereTheyAreNeeded() => Assert.AreEqual(
        "<r xmlns=\"urn:a\" xmlns:ns1=\"urn:b\" ns1:v=\"1\"><as-it-stands/><none xmlns=\"\"/><p:k p:v=\"2\" xmlns:p=\"urn:c\"/></r>",
        Write(w => w.WriteStartElementNS("urn:a", "r").WriteAttributeNS("urn:b", "v", "1").WriteElement("as-it-stands")
            .WriteStartElementNS(null, "none").WriteEndElement()
            .WriteElementNS("urn:c", "p:k", k => k.WriteAttribute("p:v", "2").WriteNamespace("p", "urn:c"))));

    [TestMethod]
    public void IndentationStopsAtTextAndAtXmlSpace() => Assert.AreEqual(
        "<r>\r\n\t<p>a\r\n<b><i /></b></p>\r\n\t<q xml:space=\"preserve\"><k /></q>\r\n\t<e>\r\n\t\t<!--c-->\r\n\t</e>\r\n</r>\r\n",
        Write(
            w => w.WriteStartElement("r")
                .WriteElement("p", p => p.WriteText("a\n").WriteElement("b", b => b.WriteElement("i")))
                .WriteElement("q", q => q.WriteAttribute("xml:space", "preserve").WriteElement("k"))
                .WriteElement("e", e => e.WriteComment("c")),
            new() { Indent = "\t", NewLine = "\r\n", EmptyTags = EmptyTagStyle.SelfClosingWithSpace }));

    [TestMethod]
    public void Xml11WritesControlsAndItsLineEndsAsReferences() => Assert.AreEqual(
        "<?xml version=\"1.1\"?><r>&#x1;&#x7F;&#x85;&#x2028;é</r>",
        Write(w => w.WriteDeclaration(new XmlDecl("1.1")).WriteElement("r", "\u0001\u007F\u0085\u2028é")));

    [TestMethod]
    public void EveryCharacterIsFoundAtEveryPlaceInTextOfEveryLength()
    {
        const string plain = "abcdefghijklmnopqrstuvwxyz0123456789";
        foreach ((int length, int at) in Enumerable.Range(0, plain.Length).SelectMany(length => Enumerable.Range(0, length + 1).Select(at => (length, at))))
        {
            foreach (string c in new[] { "_", "<", ">", "&", "\"", "\r", "\n", "\t", "é", "Ħ", "š", "🍵" })
            {
                string text = plain[..length].Insert(at, c);
                Assert.AreEqual(
                    $"<r a=\"é{XmlEscaping.EscapeAttribute(text)}\">{XmlEscaping.EscapeText(text)}</r>",
                    Write(w => w.WriteStartElement("r").WriteAttribute("a", "é" + text).WriteText(text)));
            }
        }
    }

    [TestMethod]
    public void AFragmentTakesTextAndManyElements()
    {
        var stream = new MemoryStream();
        XmlStreamWriter.ForFragment(stream).WriteElement("a").WriteText("t").WriteElement("b").Dispose();
        Assert.AreEqual("<a/>t<b/>", Encoding.UTF8.GetString(stream.ToArray()));
    }

    [TestMethod]
    public void FlushSendsAnOpenElement()
    {
        var stream = new MemoryStream();
        using var writer = new XmlStreamWriter(stream);
        writer.WriteStartElementNS("urn:a", "r").Flush();
        Assert.AreEqual("<r xmlns=\"urn:a\">", Encoding.UTF8.GetString(stream.ToArray()));
    }

    [TestMethod]
    public void AnExceptionInContentDoesNotLeaveADocumentThatLooksWhole()
    {
        var stream = new MemoryStream();
        using (var writer = new XmlStreamWriter(stream))
        {
            Assert.ThrowsExactly<TimeoutException>(() => writer.WriteElement("r", _ => throw new TimeoutException()));
        }

        Assert.AreEqual(0, stream.Length);
    }

    [TestMethod]
    public void ManyAttributesAreStillComparedByName()
    {
        using var writer = new XmlStreamWriter(Stream.Null).WriteStartElement("r");
        for (int i = 0; i < 100_000; i++)
        {
            writer.WriteAttribute($"a{i}", "v");
        }

        Assert.ThrowsExactly<XmlWriteException>(() => writer.WriteAttribute("a3", "v"));
    }

    [TestMethod]
    public async Task AsyncWritingNeverBlocksAndStreams()
    {
        var stream = new AsyncOnlyStream();
        await using (var writer = new XmlStreamWriter(stream, new() { Encoding = Encoding.Unicode }))
        {
            await writer.WriteElementAsync("r", async r =>
            {
                for (int i = 0; i < 20_000; i++)
                {
                    await r.WriteElementAsync("k", "🍵");
                }
            });
        }

        Assert.AreEqual($"\uFEFF<r>{string.Concat(Enumerable.Repeat("<k>🍵</k>", 20_000))}</r>", Encoding.Unicode.GetString(stream.ToArray()));
        Assert.IsGreaterThan(3, stream.Writes);
    }

    [TestMethod]
    public void OptionsThatWouldChangeTheContentAreRefused()
    {
        Assert.ThrowsExactly<ArgumentException>(() => new SerializeOptions { Indent = "->" });
        Assert.ThrowsExactly<ArgumentException>(() => new SerializeOptions { NewLine = "<br/>" });
    }

    internal static string Write(Action<XmlStreamWriter> write, SerializeOptions options = null)
    {
        var stream = new MemoryStream();
        using (var writer = new XmlStreamWriter(stream, options))
        {
            write(writer);
        }

        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
