using System.Xml;
using System.Xml.Linq;
using W3cDom.Conformance.Tree;
using W3cDom.Interop;

namespace W3cDom.Conformance.Interop;

[TestClass]
public class ReaderTests
{
    [TestMethod]
    public void AReaderStaysInItsNodeButKnowsTheNamespacesAbove()
    {
        IElement root = Dom.Root("<r xmlns:p='urn:p'><a xmlns:q='urn:q'>t</a><b/></r>");
        using XmlReader reader = root.FirstChild.CreateReader();
        reader.Read();
        var resolver = (IXmlNamespaceResolver)reader;
        Assert.AreEqual(("urn:p", "q"), (resolver.LookupNamespace("p"), resolver.LookupPrefix("urn:q")));
        Assert.AreEqual("q", string.Join(' ', resolver.GetNamespacesInScope(XmlNamespaceScope.Local).Keys));
        Assert.AreEqual("p q xml", string.Join(' ', resolver.GetNamespacesInScope(XmlNamespaceScope.All).Keys.Order()));
        Assert.AreEqual("t", reader.ReadElementContentAsString());
        Assert.IsTrue(reader.EOF);
    }

    [TestMethod]
    public void AnyKindOfNodeCanBeRead()
    {
        IElement root = Dom.Root("<!DOCTYPE r [<!ENTITY e 'x<b>y</b>z'>]><r k='v'>s&e;t<!--c--></r>");
        Assert.AreEqual("Text=x Element= Text=y EndElement= Text=z", Read(root.ChildNodes.Item(1)));
        Assert.AreEqual("Text=s", Read(root.FirstChild));
        Assert.AreEqual("Comment=c", Read(root.LastChild));
        Assert.AreEqual("Attribute=v", Read(root.GetAttributeNode("k")));
        Assert.AreEqual(string.Empty, Read(root.OwnerDocument.CreateDocumentFragment()));

        static string Read(INode node)
        {
            using XmlReader reader = node.CreateReader();
            List<string> stops = [];
            while (reader.Read())
            {
                stops.Add($"{reader.NodeType}={reader.Value}");
            }

            return string.Join(' ', stops);
        }
    }

    [TestMethod]
    public void MissingAndContradictoryDeclarationsAreMendedAsWhenSaving()
    {
        IElement root = Dom.Root("<r xmlns='urn:d' xmlns:k='urn:k'/>");
        IElement item = root.Add("p:item", "urn:p");
        item.SetAttributeNS(Dom.XmlnsUri, "xmlns:p", "urn:wrong");
        item.SetAttributeNS("urn:q", "p:taken", "1");
        item.SetAttributeNS("urn:k", "bare", "2");
        item.Add("none").SetAttributeNS("urn:new", "k:rebound", "3");
        Assert.AreEqual(XElement.Parse(root.ToString()).ToString(), XElement.Load(root.CreateReader()).ToString());
    }

    [TestMethod]
    public void BinaryContentComesInPiecesOfAnySize()
    {
        using XmlReader reader = Dom.Root("<r k='0aFF'><a>AQID<![CDATA[BA]]>\nU=</a><b>!</b></r>").CreateReader();
        byte[] buffer = new byte[8];
        reader.Read();
        reader.MoveToAttribute("k");
        Assert.AreEqual((2, 0), (reader.ReadContentAsBinHex(buffer, 5, 3), reader.ReadContentAsBinHex(buffer, 5, 3)));
        reader.Read();
        Assert.AreEqual((2, 3, 0), (reader.ReadElementContentAsBase64(buffer, 0, 2), reader.ReadElementContentAsBase64(buffer, 2, 6), reader.ReadElementContentAsBase64(buffer, 0, 8)));
        Assert.AreEqual(("01020304050AFF00", "b"), (Convert.ToHexString(buffer), reader.Name));
        Assert.ThrowsExactly<XmlException>(() => reader.ReadElementContentAsBase64(buffer, 0, 8));
    }

    [TestMethod]
    public void LoadingTakesOneElementFromTheMiddleOfAReader()
    {
        using XmlReader reader = Samples.SystemReader("<r xmlns='urn:d'><a>1</a><b/>t</r>");
        reader.ReadToDescendant("a");
        IDocument document = DOMParser.Load(reader);
        Assert.AreEqual("<a xmlns=\"urn:d\">1</a>", document.ToString());
        Assert.AreEqual("b #text", Dom.Names([document.ReadNode(reader), document.ReadNode(reader)]));
        Assert.IsNull(document.ReadNode(reader));
        Assert.ThrowsExactly<XmlException>(() => DOMParser.Load(reader));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void LoadingExpandsTheReferencesOfALegacyReader(bool namespaces)
    {
        const string Xml = "<!DOCTYPE r [<!ENTITY e 'x<b/>y'><!ENTITY v 'v'>]><r xmlns='urn:d' k='1&v;&amp;'>s&e;t</r>";
        using var reader = new XmlTextReader(new StringReader(Xml)) { XmlResolver = null, Namespaces = namespaces };
        IElement root = DOMParser.Load(reader).DocumentElement;
        Assert.AreEqual(("r('sx' b 'yt')", "1v&", namespaces ? "urn:d" : null), (Dom.Outline(root), root.GetAttribute("k"), root.NamespaceURI));
    }
}
