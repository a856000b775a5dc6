using System.Text;
using W3cDom.Level3;
using W3cDom.LoadSave;

namespace W3cDom.Conformance.LoadSave;

[TestClass]
public sealed class ParseWithContextTests
{
    [TestMethod]
    [DataRow(ActionType.AppendAsChildren, "<r><a>old<x/>t</a></r>")]
    [DataRow(ActionType.ReplaceChildren, "<r><a><x/>t</a></r>")]
    [DataRow(ActionType.InsertBefore, "<r><x/>t<a>old</a></r>")]
    [DataRow(ActionType.InsertAfter, "<r><a>old</a><x/>t</r>")]
    [DataRow(ActionType.Replace, "<r><x/>t</r>")]
    public void EachActionHasItsPlace(ActionType action, string expected)
    {
        IDocument document = DOMParser.Parse("<r><a>old</a></r>");

        INode first = LS.Parser().ParseWithContext(LS.Input("<x/>t"), document.DocumentElement.FirstChild, action);

        Assert.AreEqual(expected, document.ToString());
        Assert.AreSame(document.GetElementsByTagName("x").Item(0), first);
    }

    [TestMethod]
    public void TheContentHasTheNamespacesEntitiesAndDefaultsOfItsPlace()
    {
        const string Dtd = "<!DOCTYPE r [<!ENTITY e 'text'><!ATTLIST p:x a CDATA 'default'>]>";
        IElement root = DOMParser.Parse($"{Dtd}<r xmlns:p='urn:p'/>").DocumentElement;

        var added = (IElement)LS.Parser().ParseWithContext(LS.Input("<p:x>&e;</p:x>"), root, ActionType.AppendAsChildren);

        Assert.AreEqual(("urn:p", "text", "default"), (added.NamespaceURI, added.TextContent, added.GetAttribute("a")));
    }

    [TestMethod]
    [DataRow("ISO-8859-1")]
    [DataRow("UTF-16")]
    public void BytesAreReadInTheirDeclaredEncoding(string name)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes($"<?xml version='1.0' encoding='{name}'?>é<x/>")];
        IElement root = DOMParser.Parse("<r/>").DocumentElement;

        LS.Parser().ParseWithContext(LS.Input(bytes: bytes), root, ActionType.AppendAsChildren);

        Assert.AreEqual("<r>é<x/></r>", root.ToString());
    }

    [TestMethod]
    public void AWholeDocumentIsReplacedWithItsDoctypeAndFacts()
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE old><old/>");
        const string Xml = "<?xml version=\"1.1\"?><!DOCTYPE r [<!ATTLIST r id ID #IMPLIED>]><r id=\"i\"><b/></r>";

        LS.Parser().ParseWithContext(LS.Input(Xml, systemId: "urn:new"), document, ActionType.ReplaceChildren);

        Assert.AreEqual((Xml, "urn:new"), (document.ToString(), document.DocumentURI));
        Assert.AreSame(document.DocumentElement, document.GetElementById("i"));
        Assert.AreSame(document, document.DocumentElement.FirstChild.OwnerDocument);
    }

    [TestMethod]
    public void TheRootCanBeReplacedButGetsNoSibling()
    {
        IDocument document = DOMParser.Parse("<r/>");
        ILSParser parser = LS.Parser();

        INode root = parser.ParseWithContext(LS.Input("\n<s/>\n"), document.DocumentElement, ActionType.Replace);
        var refusal = Assert.ThrowsExactly<DOMException>(() => parser.ParseWithContext(LS.Input("<t/>"), root, ActionType.InsertAfter));

        Assert.AreEqual((DOMExceptionCode.HierarchyRequest, "<s/>"), (refusal.Code, document.ToString()));
    }

    [TestMethod]
    [DataRow("<x>")]
    [DataRow("</r><r>")]
    [DataRow("<p:x/>")]
    [DataRow("<!DOCTYPE x><x/>")]
    public void BadContentChangesNothing(string xml)
    {
        IElement root = DOMParser.Parse("<r>old</r>").DocumentElement;

        Assert.ThrowsExactly<LSException>(() => LS.Parser().ParseWithContext(LS.Input(xml), root, ActionType.ReplaceChildren));
        Assert.AreEqual("<r>old</r>", root.ToString());
    }
}
