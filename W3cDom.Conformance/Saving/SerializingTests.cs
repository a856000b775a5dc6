using System.Text;
using W3cDom.Conformance.Writing;

namespace W3cDom.Conformance.Saving;

[TestClass]
public class SerializingTests
{
    private static readonly ParseOptions KeepReferences = new() { ExpandEntityReferences = false };
    private static readonly SerializeOptions Canonical = new() { Canonical = true };
    private static readonly SerializeOptions Indented = new() { Indent = "  " };

    [TestMethod]
    public void OptionsThatSpellOutTheDefaultsEqualTheDefaults()
    {
        var spelledOut = new SerializeOptions { NewLine = "\n", EmptyTags = EmptyTagStyle.SelfClosing };
        Assert.AreEqual(new SerializeOptions(), spelledOut);
        Assert.AreEqual(new SerializeOptions().GetHashCode(), spelledOut.GetHashCode());
        Assert.AreNotEqual(spelledOut with { NewLine = "\r\n" }, spelledOut);
        Assert.AreNotEqual(spelledOut with { EmptyTags = EmptyTagStyle.StartAndEnd }, spelledOut);
    }

    [TestMethod]
    [DataRow("<!DOCTYPE r><r/>")]
    [DataRow("<!DOCTYPE r [<!ENTITY e 'x'><!ATTLIST r u CDATA 'm'>]><r/>")]
    [DataRow("""<?xml version="1.0" encoding="iso-8859-1" standalone="yes"?><!--a--><r z="€" a="&quot;"><?t d?><![CDATA[<]]>&lt;<k> </k></r><?u?>""")]
    [DataRow("""<!DOCTYPE r PUBLIC "p" "r.dtd"><r>&unread;</r>""")]
    [DataRow("""<!DOCTYPE r [<!ENTITY e '<p:k/>&f;'><!ENTITY f 'x'>]><r xmlns:p="urn:a">a&e;b</r>""")]
    [DataRow("<?xml version=\"1.0\"?>\n<!--a-->\n<r>\n <k/>\n</r>")]
    [DataRow("""<?xml version="1.1"?><r xmlns:p="urn:a">&#x1;&#x85;<k xmlns:p=""/></r>""")]
    public void WhatIsLoadedIsSavedWhetherOrNotItWasRead(string xml)
    {
        IDocument document = DOMParser.Parse(xml, KeepReferences);
        Assert.AreEqual(xml, DOMSerializer.ToXml(document));
        ReadAll(document);
        Assert.AreEqual(xml, DOMSerializer.ToXml(document));
    }

    [TestMethod]
    public void EveryKindOfNodeHasAForm()
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!NOTATION n SYSTEM 'n'><!ENTITY e 'x&#38;lt;'><!ENTITY u SYSTEM 'u' NDATA n>]><r a='&lt;'/>");
        IDocumentFragment fragment = document.CreateDocumentFragment();
        fragment.AppendChild(document.CreateTextNode("<"));
        fragment.AppendChild(document.CreateElement("k"));
        fragment.AppendChild(document.CreateEntityReference("amp"));
        Assert.AreEqual("&lt;<k/>&amp;", fragment.ToString());
        Assert.AreEqual("a=\"&lt;\"", document.DocumentElement.GetAttributeNode("a").ToString());
        Assert.AreEqual("x&lt;", document.Doctype.Entities.GetNamedItem("e").ToString());
        Assert.AreEqual("<!ENTITY u SYSTEM \"u\" NDATA n>", document.Doctype.Entities.GetNamedItem("u").ToString());
        Assert.AreEqual("<!NOTATION n SYSTEM \"n\">", document.Doctype.Notations.Item(0).ToString());
        Assert.AreEqual("<!DOCTYPE d SYSTEM \"s\">", DOMImplementation.CreateDocumentType("d", null, "s").ToString());
    }

    [TestMethod]
    public void LineEndsAndTabsSurviveAsReferences()
    {
        IDocument document = DOMParser.Parse("<r/>");
        IElement r = document.DocumentElement;
        r.SetAttribute("a", "a\tb\r\nc");
        r.AppendChild(document.CreateTextNode("d\r\ne"));
        r.AppendChild(document.CreateCDATASection("f\rg"));
        Assert.AreEqual("<r a=\"a&#x9;b&#xD;&#xA;c\">d&#xD;\ne<![CDATA[f]]>&#xD;<![CDATA[g]]></r>", r.ToString());
    }

    [TestMethod]
    [DataRow(NodeType.Comment, "x-", "comment", "'-'")]
    [DataRow(NodeType.Comment, "x--y", "comment", "\"--\"")]
    [DataRow(NodeType.Text, "x\u000By", "text", "U+000B")]
    public void AFailureNamesTheNodeAndTheCharacter(NodeType type, string data, string kind, string character)
    {
        IDocument document = DOMParser.Parse("<r><k/><k/></r>");
        INode node = document.DocumentElement.LastChild.AppendChild(type == NodeType.Text ? document.CreateTextNode(data) : document.CreateComment(data));
        XmlWriteException e = Assert.ThrowsExactly<XmlWriteException>(() => DOMSerializer.ToXml(document));
        Assert.AreSame(node, e.Node);
        Assert.Contains(kind, e.Message);
        Assert.Contains("/r/k[2]", e.Message);
        Assert.Contains(character, e.Message);
    }

    [TestMethod]
    public void AFailureInAValueNamesTheAttribute()
    {
        IElement r = DOMParser.Parse("<r/>").DocumentElement;
        r.SetAttribute("a", "\0");
        XmlWriteException e = Assert.ThrowsExactly<XmlWriteException>(() => r.ToString());
        Assert.AreSame(r.GetAttributeNode("a"), e.Node);
        Assert.AreEqual(0, e.CodePoint);
    }

    [TestMethod]
    public void ADocumentNeedsItsRoot()
    {
        IDocument document = DOMParser.Parse("<r/>");
        document.RemoveChild(document.DocumentElement);
        Assert.Contains("no root", Assert.ThrowsExactly<XmlWriteException>(() => DOMSerializer.ToXml(document)).Message);
    }

    [TestMethod]
    public void AValueThatTheDtdWouldChangeIsRefused()
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!ATTLIST r a NMTOKENS #IMPLIED>]><r/>");
        document.DocumentElement.SetAttribute("a", "x  y");
        Assert.Contains("spaces", Assert.ThrowsExactly<XmlWriteException>(() => document.ToString()).Message);
    }

    [TestMethod]
    public void WithoutItsDoctypeAnElementCarriesItsDefaultsAndEntities()
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!ENTITY e '<i>x</i>'><!ATTLIST k u CDATA 'm'>]><r><k>&e;</k></r>", KeepReferences);
        Assert.AreEqual("<r><k u=\"m\"><i>x</i></k></r>", document.DocumentElement.ToString());
    }

    [TestMethod]
    public void AReferenceInAnAttributeStaysAReference()
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!ENTITY e 'x'>]><r a='1'/>");
        document.DocumentElement.GetAttributeNode("a").AppendChild(document.CreateEntityReference("e"));
        Assert.EndsWith("<r a=\"1&e;\"/>", document.ToString());
        Assert.AreEqual("<r a=\"1x\"></r>", DOMSerializer.ToXml(document, Canonical));
    }

    [TestMethod]
    public void AReferenceMovedOutOfItsNamespacesIsWrittenAsItsContent()
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!ENTITY e '<p:k/>'>]><r><s xmlns:p='urn:a'>&e;</s></r>", KeepReferences);
        IElement r = document.DocumentElement;
        r.ReplaceChild(r.FirstChild.FirstChild, r.FirstChild);
        Assert.EndsWith("<r><p:k xmlns:p=\"urn:a\"/></r>", document.ToString());
    }

    [TestMethod]
    public void AReferenceToAnUndeclaredEntityIsRefused()
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!ENTITY e 'x'>]><r/>");
        INode reference = document.DocumentElement.AppendChild(document.CreateEntityReference("nbsp"));
        Assert.AreSame(reference, Assert.ThrowsExactly<XmlWriteException>(() => document.ToString()).Node);
    }

    [TestMethod]
    public void IndentingMovesOnlyElementContentAndOnlyOnce()
    {
        const string expected = "<r>\n  <p>a<b>c</b> <i>d</i></p>\n  <q xml:space=\"preserve\"><k/></q>\n  <m><b><i/></b>z</m>\n  <e> </e>\n</r>";
        IDocument document = DOMParser.Parse("<r><p>a<b>c</b> <i>d</i></p><q xml:space='preserve'><k/></q> <m><b><i/></b>z</m><e> </e></r>");
        Assert.AreEqual(expected, DOMSerializer.ToXml(document, Indented));
        Assert.AreEqual(expected, DOMSerializer.ToXml(DOMParser.Parse(expected), Indented));
        ReadAll(document);
        Assert.AreEqual(expected, DOMSerializer.ToXml(document, Indented));
    }

    [TestMethod]
    public void XmlSpaceCountsWhenInheritedOrDefaulted()
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!ATTLIST r xml:space CDATA 'preserve'>]><r><k><m/></k></r>");
        Assert.EndsWith("\n<r><k><m/></k></r>", DOMSerializer.ToXml(document, Indented));
        Assert.AreEqual("<k><m/></k>", DOMSerializer.ToXml(document.DocumentElement.FirstChild, Indented));
    }

    [TestMethod]
    public void CanonicalFormSortsByCodePointAndDropsWhatIsRedundant() => Assert.AreEqual(
        "<?t?>\n<r xmlns:a=\"urn:z\" xmlns:z=\"urn:a\" d=\"m\" \uFF21=\"\" \U00010000=\"\" z:v=\"2\" a:v=\"1\"><k></k>&lt;</r>\n<!--c-->",
        DOMSerializer.ToXml(
            DOMParser.Parse("<?xml version='1.0'?><!DOCTYPE r [<!ATTLIST r d CDATA 'm'>]><?t ?><r a:v='1' z:v='2' \U00010000='' \uFF21='' xmlns:z='urn:a' xmlns:a='urn:z' xmlns=''><k xmlns:a='urn:z'/><![CDATA[<]]></r><!--c-->"),
            Canonical));

    [TestMethod]
    public void ACanonicalSubtreeInheritsNamespacesAndXmlAttributes() => Assert.AreEqual(
        """<k xmlns:p="urn:near" xml:lang="fi"></k>""",
        DOMSerializer.ToXml(DOMParser.Parse("<r xmlns:p='urn:far' xml:lang='fi'><s xmlns:p='urn:near'><k/></s></r>").DocumentElement.FirstChild.FirstChild, Canonical));

    [TestMethod]
    public void DepthDoesNotUseTheStack()
    {
        string xml = string.Concat(Enumerable.Repeat("<k>", 200_000)) + "t" + string.Concat(Enumerable.Repeat("</k>", 200_000));
        IDocument document = DOMParser.Parse(xml, new() { MaxDepth = int.MaxValue });
        Assert.AreEqual(xml, document.ToString());
        ReadAll(document);
        Assert.AreEqual(xml, document.ToString());
    }

    [TestMethod]
    public async Task SavingAsynchronouslyNeverBlocksAndStreams()
    {
        string xml = $"<r>{string.Concat(Enumerable.Repeat("<k>é</k>", 30_000))}</r>";
        var stream = new AsyncOnlyStream();
        await DOMSerializer.SaveAsync(DOMParser.Parse(xml), stream);
        Assert.AreEqual(xml, Encoding.UTF8.GetString(stream.ToArray()));
        Assert.IsGreaterThan(3, stream.Writes);
    }

    [TestMethod]
    public void TheStreamWriterTakesNodesInItsOwnNamespaces()
    {
        IElement r = DOMParser.Parse("<r xmlns:p='urn:a'><p:k/><m/></r>").DocumentElement;
        Assert.AreEqual(
            """<s xmlns="urn:b" xmlns:p="urn:a"><p:k/><m xmlns=""/></s>""",
            XmlStreamWriterTests.Write(w => w.WriteStartElementNS("urn:b", "s").WriteNode(r.Attributes.Item(0)).WriteNode(r.FirstChild).WriteNode(r.LastChild)));
    }

    [TestMethod]
    public void TheStreamWriterChecksAnInternalSubset()
    {
        Assert.AreEqual(
            "<!DOCTYPE r [<!ENTITY e 'x'>]><r>&e;</r>",
            XmlStreamWriterTests.Write(w => w.WriteDoctype("r", null, null, "<!ENTITY e 'x'>").WriteStartElement("r").WriteEntityReference("e")));
        Assert.ThrowsExactly<XmlWriteException>(() => XmlStreamWriterTests.Write(w => w.WriteDoctype("r", null, null, "<!ENTITY e>")));
    }

    [TestMethod]
    public void NodesOfAnotherImplementationAreWrittenToo()
    {
        const string xml = """<!--a--><!DOCTYPE r [<!ENTITY e 'x'><!ATTLIST r u CDATA 'm'>]><?b?><r xmlns:p="urn:a" v="1"><p:k/>&e;</r>""";
        var document = (IDocument)SerializedProxy.Wrap(DOMParser.Parse(xml, KeepReferences));
        Assert.AreEqual(xml, DOMSerializer.ToXml(document));
        Assert.AreEqual("""<r xmlns:p="urn:a" v="1" u="m"><p:k/>x</r>""", DOMSerializer.ToXml(document.DocumentElement));
    }

    /// <summary>Turns every row of a parsed document into a node, which sends the serializer down its other path.</summary>
    internal static void ReadAll(INode top)
    {
        var pending = new Stack<INode>([top]);
        while (pending.TryPop(out INode node))
        {
            _ = node.NodeValue;
            foreach (INode next in node.ChildNodes.Concat(node.Attributes ?? Enumerable.Empty<INode>()))
            {
                pending.Push(next);
            }
        }
    }
}
