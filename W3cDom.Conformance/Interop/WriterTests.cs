using System.Text;
using System.Xml;
using W3cDom.Conformance.Tree;
using W3cDom.Interop;

namespace W3cDom.Conformance.Interop;

[TestClass]
public class WriterTests
{
    [TestMethod]
    public void NamespacesAreLookedUpAndDeclared() => AssertAsSystemXml(writer =>
    {
        writer.WriteStartElement("a", "urn:d");
        writer.WriteAttributeString("xmlns", "p", null, "urn:p");
        writer.WriteAttributeString("k", "urn:p", "1");
        writer.WriteAttributeString("q", "k", "urn:q", "2");
        writer.WriteAttributeString("xml", "lang", null, "fr");
        writer.WriteElementString("inherits", "x");
        writer.WriteElementString("none", string.Empty, "y");
        writer.WriteElementString("found", "urn:q", writer.XmlLang);
        writer.WriteStartElement("p", "b", null);
        writer.WriteQualifiedName("name", "urn:q");
    });

    [TestMethod]
    public void EveryKindOfTextIsWritten() => AssertAsSystemXml(writer =>
    {
        writer.WriteStartElement("a");
        writer.WriteStartAttribute("k");
        writer.WriteString("<&");
        writer.WriteRaw("&#65;&amp;");
        writer.WriteBase64([1, 2], 0, 2);
        writer.WriteEndAttribute();
        writer.WriteBase64([1], 0, 1);
        writer.WriteBase64([0, 2, 3, 4], 1, 3);
        writer.WriteWhitespace(" ");
        writer.WriteBinHex([0xAB], 0, 1);
        writer.WriteCharEntity('é');
        writer.WriteSurrogateCharEntity('\uDE00', '\uD83D');
        writer.WriteEntityRef("lt");
        writer.WriteChars(['x', 'y'], 1, 1);
        writer.WriteValue(1.5);
        writer.WriteCData("<c>");
        writer.WriteComment("d");
        writer.WriteProcessingInstruction("e", "f");
    });

    [TestMethod]
    public void RawMarkupIsParsedInScopeAndMayComeInPieces() => AssertAsSystemXml(writer =>
    {
        writer.WriteStartElement("p", "a", "urn:p");
        writer.WriteString("1<");
        writer.WriteRaw("<p:b k='v'>");
        writer.WriteString("2&]]>\n");
        writer.WriteRaw("</p:b>&#51;");
        writer.WriteString("4");
    });

    [TestMethod]
    public void AWriterAppendsInTheScopeOfItsElement()
    {
        IElement root = Dom.Root("<!DOCTYPE r [<!ENTITY e 'x'><!ATTLIST p:a u CDATA 'g'>]><r xmlns:p='urn:p'><old/></r>");
        using (XmlWriter writer = root.CreateWriter())
        {
            writer.WriteStartDocument();
            writer.WriteStartElement("a", "urn:p");
            writer.WriteEntityRef("e");
            writer.WriteEndElement();
            writer.WriteString("t");
        }

        Assert.AreEqual("r(old p:a(&e('x')) 't')", Dom.Outline(root));
        Assert.AreEqual("u", Dom.Names(root.Find("p:a").Attributes));
        Assert.IsNull(root.OwnerDocument.XmlDeclaration);
    }

    [TestMethod]
    public void AnAttributeWhosePrefixIsTakenGetsAnother()
    {
        IElement root = Dom.Root("<r/>");
        using (XmlWriter writer = root.CreateWriter())
        {
            writer.WriteStartElement("p", "a", "urn:1");
            writer.WriteStartAttribute("p", "k", "urn:2");
            writer.WriteQualifiedName("v", "urn:3");
        }

        Assert.AreEqual("<p:a ns1:k=\"ns2:v\" xmlns:ns2=\"urn:3\" xmlns:ns1=\"urn:2\" xmlns:p=\"urn:1\"/>", root.FirstChild.ToString());
    }

    [TestMethod]
    public void CallsThatMakeNoXmlAreRefused()
    {
        Refused<XmlException>(writer => writer.WriteAttributeString("k", "again"), "already");
        Refused<XmlException>(writer => writer.WriteAttributeString("xmlns", "urn:other"), "urn:d");
        Refused<DOMException>(writer => writer.WriteStartElement("1st"), "not an XML name");
        Refused<DOMException>(writer => writer.WriteStartElement("p", "b", null), "no namespace");
        Refused<DOMException>(writer => writer.WriteStartElement("p:b"), "colon");
        Refused<ArgumentException>(writer => writer.WriteWhitespace("x"), "not whitespace");
        Refused<InvalidOperationException>(writer => writer.WriteStartDocument(), "first");
        Refused<InvalidOperationException>(writer => writer.WriteAttributeString("late", Then(writer, "text")), "no start tag");
        Refused<XmlParseException>(writer => writer.WriteComment(Then(writer, "<open>")), "<open>");
        Assert.ThrowsExactly<InvalidOperationException>(Dom.Root("<r/>").CreateWriter().WriteEndElement);
        Dom.Raises(DOMExceptionCode.HierarchyRequest, () => Dom.Root("<r>t</r>").FirstChild.CreateWriter());

        static string Then(XmlWriter writer, string raw)
        {
            writer.WriteRaw(raw);
            return string.Empty;
        }
    }

    private static void Refused<T>(Action<XmlWriter> call, string expected)
        where T : Exception
    {
        using XmlWriter writer = Dom.Root("<r/>").CreateWriter();
        writer.WriteStartElement("a", "urn:d");
        writer.WriteAttributeString("k", "v");
        Assert.Contains(expected, Assert.ThrowsExactly<T>(() => call(writer)).Message);
    }

    private static void AssertAsSystemXml(Action<XmlWriter> write)
    {
        var text = new StringBuilder();
        IDocumentFragment fragment = Dom.NewDocument().CreateDocumentFragment();
        using (XmlWriter theirs = XmlWriter.Create(text), ours = fragment.CreateWriter())
        {
            write(theirs);
            write(ours);
        }

        IElement expected = DOMParser.Parse(text.ToString()).DocumentElement;
        Assert.AreEqual(expected.ToString(), fragment.ToString());
        Assert.AreEqual(Dom.Outline(expected), Dom.Outline(fragment.FirstChild));
    }
}
