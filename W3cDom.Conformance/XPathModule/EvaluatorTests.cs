using W3cDom.Level3;
using W3cDom.XPath;

namespace W3cDom.Conformance.XPathModule;

[TestClass]
public sealed class EvaluatorTests
{
    private readonly IDocument doc = DOMParser.Parse("<r xmlns:p='u'><p:a k='1'>x<![CDATA[y]]></p:a><p:a k='2'/></r>");

    [TestMethod]
    public void PrefixesComeFromTheResolverAlone()
    {
        Assert.AreEqual(2, doc.Evaluate("count(//p:a)", doc, doc.CreateNSResolver(doc), XPathResultType.Any).NumberValue);
        Assert.AreEqual("xy", doc.Evaluate("//q:a", doc, _ => "u", XPathResultType.String).StringValue);
        var unbound = Assert.ThrowsExactly<DOMException>(() => doc.Evaluate("//p:a", doc, null, XPathResultType.Any));
        Assert.AreEqual(DOMExceptionCode.Namespace, unbound.Code);
    }

    [TestMethod]
    [DataRow("1 +", XPathExceptionCode.InvalidExpression)]
    [DataRow("$v", XPathExceptionCode.InvalidExpression)]
    [DataRow("nothing()", XPathExceptionCode.InvalidExpression)]
    [DataRow("1", XPathExceptionCode.Type)]
    public void AFaultHasItsCode(string expression, XPathExceptionCode code) => Assert.AreEqual(
        code, Assert.ThrowsExactly<XPathException>(() => doc.Evaluate(expression, doc, null, XPathResultType.FirstOrderedNode)).Code);

    [TestMethod]
    [DataRow("1 div 10000000", "0.0000001")]
    [DataRow("-0", "0")]
    public void ANumberBecomesAStringInXPathsOwnForm(string expression, string expected) =>
        Assert.AreEqual(expected, doc.Evaluate(expression, doc, null, XPathResultType.String).StringValue);

    [TestMethod]
    public void AnEditEndsAnIteratorButNotASnapshot()
    {
        IXPathResult iterator = doc.Evaluate("//@k", doc, null, XPathResultType.OrderedNodeIterator);
        IXPathResult snapshot = doc.Evaluate("//@k", doc, null, XPathResultType.OrderedNodeSnapshot);
        iterator.IterateNext().CloneNode(deep: true);
        Assert.IsFalse(iterator.InvalidIteratorState);

        snapshot.SnapshotItem(0).NodeValue = "3";
        Assert.AreEqual(DOMExceptionCode.InvalidState, Assert.ThrowsExactly<DOMException>(iterator.IterateNext).Code);
        Assert.AreEqual("2", snapshot.SnapshotItem(1).NodeValue);
        Assert.IsNull(snapshot.SnapshotItem(-1));
    }

    [TestMethod]
    public void ANamespaceNodeIsReadOnlyAndCanBeTheContext()
    {
        var found = (IXPathNamespace)doc.Evaluate("/r/*[2]/namespace::p", doc, null, XPathResultType.AnyUnorderedNode).SingleNodeValue;
        Assert.AreEqual(("#namespace", 13, "p", "u"), (found.NodeName, (int)found.NodeType, found.Prefix, found.NamespaceURI));
        Assert.AreSame(doc.DocumentElement.LastChild, found.OwnerElement);
        Assert.AreEqual("p=u 2", doc.Evaluate("concat(name(), '=', ., ' ', ../@k)", found, null, XPathResultType.String).StringValue);
        Assert.AreEqual(DOMExceptionCode.NoModificationAllowed, Assert.ThrowsExactly<DOMException>(() => found.NodeValue = "v").Code);
    }

    [TestMethod]
    public void OnlyTheImplementationsEvaluatorServesAnyDocument()
    {
        IDocument other = DOMParser.Parse("<other/>");
        var any = (IXPathEvaluator)DOMImplementation.Instance.GetFeature("XPath", "3.0");
        Assert.AreEqual("other", any.Evaluate("name(*)", other, null, XPathResultType.Any, null).StringValue);

        var own = (IXPathEvaluator)doc.GetFeature("XPath", "3.0");
        var wrong = Assert.ThrowsExactly<DOMException>(() => own.Evaluate(".", other, null, XPathResultType.Any, null));
        Assert.AreEqual(DOMExceptionCode.WrongDocument, wrong.Code);
    }
}
