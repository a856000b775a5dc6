using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Extensions;

[TestClass]
public class ConvenienceTests
{
    [TestMethod]
    public void AMissingAttributeIsNullAndAnEmptyOneIsNot()
    {
        IElement root = Root("<!DOCTYPE r [<!ATTLIST r d CDATA 'm'>]><r e='' xml:lang='fi'/>");
        Assert.IsNull(root.GetAttributeOrNull("absent"));
        Assert.AreEqual(string.Empty, root.GetAttributeOrNull("e"));
        Assert.AreEqual("m", root.GetAttributeOrNull("d"));
        Assert.AreEqual("fi", root.GetAttributeOrNullNS(NamespaceUris.Xml, "lang"));
        Assert.AreEqual(string.Empty, root.GetAttributeOrNullNS(null, "e"));
        Assert.IsNull(root.GetAttributeOrNullNS(null, "lang"));
    }

    [TestMethod]
    public void ALoopOverTheAttributeNodesMayRemoveThem()
    {
        IElement root = Root("<r a='1' b='2' c='3'/>");
        Assert.AreEqual("123", string.Concat(root.GetAttributeNodes().Select(attribute => root.RemoveAttributeNode(attribute).Value)));
        Assert.IsEmpty(root.GetAttributeNodes());
    }

    [TestMethod]
    public void TypedSearchesAreLiveUnderAnyNode()
    {
        IElement root = Root("<r xmlns:p='urn:p'><a><p:k/><k/></a></r>");
        IDocumentFragment fragment = root.OwnerDocument.CreateDocumentFragment();
        IElementCollection inDocument = root.OwnerDocument.ElementsByTagNameNS("*", "k");
        IElementCollection inFragment = fragment.ElementsByTagName("p:k");
        Assert.AreEqual("p:k k", string.Join(' ', inDocument.Select(element => element.TagName)));
        Assert.IsEmpty(inFragment);
        fragment.Append(root.FirstChild);
        Assert.IsNull(inDocument.Item(0));
        Assert.AreEqual("p:k", inFragment[0].TagName);
        Assert.IsEmpty(inFragment[0].ElementsByTagName("*"));
        Assert.IsEmpty(root.GetAttributeNodes()[0].ElementsByTagName("*"));
    }

    [TestMethod]
    public void AListOfOwnNodesIsACopy()
    {
        List<IElement> elements = [Root("<a/>"), Root("<b/>")];
        INodeList list = elements.ToNodeList();
        elements[1] = null;
        Assert.AreEqual("b", list.Item(1).NodeName);
        Assert.IsNull(list.Item(2));
        Assert.ThrowsExactly<ArgumentNullException>(() => elements.ToNodeList());
    }

    [TestMethod]
    public void TheFormsForOtherLanguagesEditAlike()
    {
        IElement root = Root("<r><a/></r>");
        INode a = root.FirstChild;
        ParamArrayEditingExtensions.Append(root, "4", 5);
        ParamArrayEditingExtensions.Prepend(root, new List<string> { "0", "1" });
        ParamArrayEditingExtensions.Before(a, 2);
        ParamArrayEditingExtensions.After(a, 3);
        ParamArrayEditingExtensions.ReplaceWith(a, a, "x");
        Assert.AreEqual("<r>012<a/>x345</r>", root.OuterXml);
        ParamArrayEditingExtensions.ReplaceChildren(root, a);
        Assert.AreEqual("<r><a/></r>", root.OuterXml);
        ParamArrayEditingExtensions.ReplaceChildren(root);
        Assert.AreEqual("<r/>", root.OuterXml);
    }
}
