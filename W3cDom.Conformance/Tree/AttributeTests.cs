using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class AttributeTests
{
    [TestMethod]
    public void AMissingAttributeIsAnEmptyStringAndANullNode()
    {
        IElement r = Root("<r blank=''/>");
        Assert.AreEqual((string.Empty, string.Empty), (r.GetAttribute("gone"), r.GetAttributeNS("urn:a", "blank")));
        Assert.IsNull(r.GetAttributeNode("gone") ?? r.GetAttributeNodeNS(null, "gone"));
        Assert.AreEqual((true, false), (r.HasAttribute("blank"), r.HasAttribute("gone")));
        r.RemoveAttribute("gone");
        r.RemoveAttributeNS("urn:a", "blank");
        Assert.AreEqual("blank", Names(r.Attributes));
    }

    [TestMethod]
    public void SettingAnAttributeKeepsItsNodeAndItsPlace()
    {
        IElement r = Root("<r b='1' a='2'/>");
        IAttr b = r.GetAttributeNode("b");
        r.SetAttribute("c", "3");
        r.SetAttribute("b", "4");
        Assert.AreEqual("b a c", Names(r.Attributes));
        Assert.AreEqual(("b", "4", true, r), (b.Name, b.Value, b.Specified, b.OwnerElement));
        r.RemoveAttribute("b");
        Assert.AreEqual(("a c", "4"), (Names(r.Attributes), b.Value));
        Assert.IsNull(b.OwnerElement);
    }

    [TestMethod]
    public void AValueIsNeverReadAsMarkup()
    {
        IElement r = Root("<r a='old'/>");
        IAttr a = r.GetAttributeNode("a");
        a.NodeValue = "&amp;<";
        Assert.AreEqual(("&amp;<", "&amp;<", "a('&amp;<')"), (a.Value, r.GetAttribute("a"), Outline(a)));
    }

    [TestMethod]
    public void AnAttributesChildrenAreItsValue()
    {
        IElement r = Root("<!DOCTYPE r [<!ENTITY e 'green'>]><r a='hot'/>");
        IAttr a = r.GetAttributeNode("a");
        ((IText)a.FirstChild).AppendData(" ");
        a.AppendChild(r.OwnerDocument.CreateEntityReference("e"));
        Assert.AreEqual("hot green", r.GetAttribute("a"));
        INode hot = a.RemoveChild(a.FirstChild);
        Assert.AreEqual("green", a.Value);
        a.AppendChild(hot);
        a.Value = "cold";
        Assert.AreEqual("a('cold')", Outline(a));
        Assert.IsNull(hot.ParentNode);
    }

    [TestMethod]
    public void SettingANodeReturnsTheOneThatItReplaces()
    {
        IElement r = Root("<r a='1'/>");
        IAttr old = r.GetAttributeNode("a");
        IAttr fresh = r.OwnerDocument.CreateAttribute("a");
        Assert.AreSame(old, r.SetAttributeNode(fresh));
        Assert.AreEqual((null, r, string.Empty), (old.OwnerElement, fresh.OwnerElement, r.GetAttribute("a")));
        Assert.IsNull(r.SetAttributeNode(r.OwnerDocument.CreateAttribute("b")));
        r.SetAttributeNode(fresh);
        Assert.AreSame(r, fresh.OwnerElement);
        Assert.AreSame(fresh, r.RemoveAttributeNode(fresh));
        Assert.AreEqual("b", Names(r.Attributes));
    }

    [TestMethod]
    public void NamespaceMethodsIgnoreThePrefix()
    {
        IElement r = Root("<r xmlns='urn:a' xmlns:p='urn:a' p:v='1' v='2'/>");
        Assert.AreEqual(("1", "2", "2"), (r.GetAttributeNS("urn:a", "v"), r.GetAttributeNS(null, "v"), r.GetAttributeNS(string.Empty, "v")));
        IAttr v = r.GetAttributeNodeNS("urn:a", "v");
        r.SetAttributeNS("urn:a", "q:v", "3");
        Assert.AreEqual(("q:v", "3"), (v.Name, v.Value));
        Assert.AreSame(v, r.SetAttributeNodeNS(r.OwnerDocument.CreateAttributeNS("urn:a", "z:v")));
        r.RemoveAttributeNS("urn:a", "v");
        Assert.AreEqual((false, true), (r.HasAttributeNS("urn:a", "v"), r.HasAttributeNS(null, "v")));
    }

    [TestMethod]
    public void OneNameCanStandInTwoNamespaces()
    {
        IElement r = Root("<r/>");
        r.SetAttributeNS("urn:a", "p:v", "1");
        r.SetAttributeNS("urn:b", "p:v", "2");
        Assert.AreEqual(("1", "2"), (r.GetAttributeNS("urn:a", "v"), r.GetAttributeNS("urn:b", "v")));
    }

    [TestMethod]
    public void AnAttributeBelongsToOneElementOfOneDocument()
    {
        IElement r = Root("<r a='mine'><k a='1'/></r>");
        IAttr taken = r.Find("k").GetAttributeNode("a");
        IAttr stranger = NewDocument().CreateAttribute("a");
        foreach (Func<IAttr, INode> set in new Func<IAttr, INode>[] { r.SetAttributeNode, r.SetAttributeNodeNS, r.Attributes.SetNamedItem, r.Attributes.SetNamedItemNS })
        {
            Raises(DOMExceptionCode.InuseAttribute, () => set(taken));
            Raises(DOMExceptionCode.WrongDocument, () => set(stranger));
        }

        Raises(DOMExceptionCode.NotFound, () => r.RemoveAttributeNode(taken));
        Assert.AreEqual("mine", r.GetAttribute("a"));
    }

    [TestMethod]
    public void TheMapIsALiveViewOfTheAttributes()
    {
        IElement r = Root("<r a='1'/>");
        INamedNodeMap map = r.Attributes;
        r.SetAttributeNS("urn:a", "p:b", "2");
        Assert.AreEqual((2, 2), (map.Length, map.Count));
        Assert.AreSame(map.Item(1), map.GetNamedItemNS("urn:a", "b"));
        Assert.AreSame(map[1], map.GetNamedItem("p:b"));
        Assert.IsNull(map.Item(2) ?? map.Item(-1) ?? map.GetNamedItem("b") ?? map.GetNamedItemNS(null, "b"));

        INode a = map.RemoveNamedItem("a");
        INode b = map.RemoveNamedItemNS("urn:a", "b");
        Assert.IsFalse(r.HasAttributes());
        Assert.IsNull(map.SetNamedItemNS(b) ?? map.SetNamedItem(a));
        Assert.AreEqual("p:b a", Names(r.Attributes));
    }

    [TestMethod]
    public void TheMapRefusesMissingNamesAndOtherKindsOfNode()
    {
        IElement r = Root("<r a='1'/>");
        Raises(DOMExceptionCode.NotFound, () => r.Attributes.RemoveNamedItem("b"));
        Raises(DOMExceptionCode.NotFound, () => r.Attributes.RemoveNamedItemNS("urn:a", "a"));
        Raises(DOMExceptionCode.HierarchyRequest, () => r.Attributes.SetNamedItem(r.OwnerDocument.CreateElement("b")));
        Raises(DOMExceptionCode.HierarchyRequest, () => r.Attributes.SetNamedItemNS(r.OwnerDocument.CreateTextNode("b")));
    }
}
