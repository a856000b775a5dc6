using System.Xml.Serialization;
using W3cDom.Conformance.Tree;
using W3cDom.Interop;

namespace W3cDom.Conformance.Interop;

[TestClass]
public class ObjectTests
{
    private const string Xml = "<order id=\"7\" xmlns=\"urn:shop\"><tags><tag>a</tag><tag>b</tag></tags><line count=\"2\">Tea &amp; jam</line><note>ring</note><line count=\"1\">Fig</line><seal>AQID</seal></order>";

    private static readonly XmlSerializerNamespaces Shop = new([new(string.Empty, "urn:shop")]);

    [TestMethod]
    public void AttributesTextAndListsGoBothWays()
    {
        Order order = Dom.Parse(Xml).ToObject<Order>();
        Assert.AreEqual((7, "a b", "010203"), (order.Id, string.Join(' ', order.Tags), Convert.ToHexString(order.Seal)));
        CollectionAssert.AreEqual(new object[] { new Line { Count = 2, Text = "Tea & jam" }, "ring", new Line { Count = 1, Text = "Fig" } }, order.Items);
        Assert.AreEqual(Xml, XmlObjects.ToDocument(order, namespaces: Shop).ToString());
    }

    [TestMethod]
    public void AnObjectGoesThroughAStream()
    {
        using var stream = new MemoryStream();
        XmlObjects.Save(new Line { Count = 3, Text = "a\r\n<é>" }, stream);
        stream.Position = 0;
        Assert.AreEqual(new Line { Count = 3, Text = "a\r\n<é>" }, XmlObjects.Load<Line>(stream));
    }

    [TestMethod]
    public void AnElementInsideADocumentTakesASerializerForItsName()
    {
        var serializer = new XmlSerializer(typeof(Line), new XmlRootAttribute("line") { Namespace = "urn:shop" });
        IElement root = Dom.Root(Xml);
        IElement added = root.AppendObject(root.Find("line").ToObject<Line>(serializer), serializer, Shop);
        Assert.AreSame(root.LastChild, added);
        Assert.AreEqual("<line count=\"2\" xmlns=\"urn:shop\">Tea &amp; jam</line>", added.ToString());
    }

    [TestMethod]
    public void AFailureAppendsNothing()
    {
        IElement root = Dom.Root("<r/>");
        Assert.ThrowsExactly<InvalidOperationException>(() => root.AppendObject(new Order { Items = [1.5] }));
        Assert.IsFalse(root.HasChildNodes());
    }

    [XmlRoot("order", Namespace = "urn:shop")]
    public sealed class Order
    {
        [XmlAttribute("id")]
        public int Id { get; set; }

        [XmlArray("tags")]
        [XmlArrayItem("tag")]
        public List<string> Tags { get; set; }

        [XmlElement("line", typeof(Line))]
        [XmlElement("note", typeof(string))]
        public List<object> Items { get; set; }

        [XmlElement("seal")]
        public byte[] Seal { get; set; }
    }

    public sealed record Line
    {
        [XmlAttribute("count")]
        public int Count { get; set; }

        [XmlText]
        public string Text { get; set; }
    }
}
