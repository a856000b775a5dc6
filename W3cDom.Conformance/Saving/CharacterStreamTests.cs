using System.Text;

namespace W3cDom.Conformance.Saving;

[TestClass]
public sealed class CharacterStreamTests
{
    private static readonly string Long =
        $"<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><a>{string.Concat(Enumerable.Repeat("<b c=\"é\">😀 €</b>", 20_000))}</a>";

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public async Task ReadersAndWritersAgreeWithStrings(bool keep)
    {
        var options = new ParseOptions { KeepFormatting = keep };
        using StringWriter written = new(), awaited = new();
        DOMSerializer.Save(DOMParser.Load(new StringReader(Long), options), written);
        await DOMSerializer.SaveAsync(await DOMParser.LoadAsync(new StringReader(Long), options), awaited);
        Assert.AreEqual(Long, written.ToString());
        Assert.AreEqual(Long, awaited.ToString());
    }

    [TestMethod]
    [DataRow("utf-8", false)]
    [DataRow("utf-16", false)]
    [DataRow("us-ascii", false)]
    [DataRow("iso-8859-1", false)]
    [DataRow("utf-8", true)]
    [DataRow("us-ascii", true)]
    public void WhatAStreamWriterEncodesIsReadBack(string encoding, bool keep)
    {
        IDocument document = DOMParser.Parse(Long, new ParseOptions { KeepFormatting = keep });
        using var bytes = new MemoryStream();
        using var writer = new StreamWriter(bytes, Encoding.GetEncoding(encoding));
        DOMSerializer.Save(document, writer);
        Assert.AreEqual(document.DocumentElement.ToString(), DOMParser.Parse(bytes.ToArray()).DocumentElement.ToString());
    }

    [TestMethod]
    public void CanonicalXmlIsNotWrittenInAnotherEncoding()
    {
        using var writer = new StreamWriter(new MemoryStream(), Encoding.ASCII);
        var canonical = new SerializeOptions { Canonical = true };
        Assert.ThrowsExactly<ArgumentException>(() => DOMSerializer.Save(DOMParser.Parse("<a>é</a>"), writer, canonical));
    }

    [TestMethod]
    public void TheStreamingTypesTakeCharacters()
    {
        using var text = new StringWriter();
        using (var writer = new XmlStreamWriter(text))
        {
            writer.WriteStartElement("a").WriteElement("b", "😀<");
        }

        using var reader = new XmlPullReader(new StringReader(text.ToString()));
        Assert.IsTrue(reader.Read() && reader.Read() && reader.Read());
        Assert.AreEqual("😀<", reader.Value);
        Assert.AreEqual("<a><b>😀&lt;</b></a>", text.ToString());
    }

    [TestMethod]
    public void NullStillMeansAStream()
    {
        Assert.AreEqual("stream", Assert.ThrowsExactly<ArgumentNullException>(() => new XmlPullReader(null)).ParamName);
        Assert.AreEqual("stream", Assert.ThrowsExactly<ArgumentNullException>(() => new XmlStreamWriter(null)).ParamName);
        Assert.AreEqual("stream", Assert.ThrowsExactly<ArgumentNullException>(() => XmlStreamWriter.ForFragment(null)).ParamName);
    }
}
