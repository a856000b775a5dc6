using System.Runtime.CompilerServices;
using System.Xml.XPath;
using W3cDom.Conformance.Tree;
using W3cDom.Interop;

namespace W3cDom.Conformance.Interop;

[TestClass]
public sealed class XPathQueryTests
{
    private static readonly IDocument Shelf = DOMParser.Parse("<r xmlns:p='urn:p'><a n='1'>x</a><b n='2'>it's</b><c n='3'/></r>");

    [TestMethod]
    public void AVariableIsAStringANumberABoolOrNodes()
    {
        string Found(string xpath, object value) =>
            Dom.Names(XPathQuery.Compile(xpath).SelectNodes(Shelf, new Dictionary<string, object> { ["v"] = value, ["{urn:p}v"] = value }));
        INode[] children = [.. Shelf.DocumentElement.ChildNodes];
        Assert.AreEqual("b", Found("//*[. = $v]", "it's"));
        Assert.AreEqual("c", Found("r/*[$p:v]", 3));
        Assert.AreEqual("a b c", Found("r/*[$v]", true));
        Assert.AreEqual("b c", Found("$v/following-sibling::*", children[0]));
        Assert.AreEqual("a c", Found("$v", new[] { children[2], children[0], children[2] }));
        Assert.AreEqual("a c", Found("r/*[@n = $v/@n]", new[] { children[2], children[0] }));
        Assert.Contains("$v is a Guid", Assert.ThrowsExactly<XPathException>(() => Found("$v", Guid.Empty)).Message);
        Assert.Contains("$w has no value", Assert.ThrowsExactly<XPathException>(() => Found("$w", 1)).Message);
    }

    [TestMethod]
    public void OneExpressionServesManyThreadsAndMeaningsOfItsPrefix()
    {
        IDocument[] documents = [.. Enumerable.Range(0, 4).Select(i => DOMParser.Parse($"<r xmlns:p='urn:{i}'><p:k>{i}</p:k></r>"))];
        XPathQuery plus = XPathQuery.Compile("//p:k + $n");
        Parallel.For(0, 4000, i =>
        {
            Assert.AreEqual(i % 4, documents[i % 4].EvaluateNumber("//p:k"));
            Assert.AreEqual((i % 4) + i, plus.EvaluateNumber(documents[i % 4], new Dictionary<string, object> { ["n"] = i }));
        });
        Assert.ThrowsExactly<XPathException>(() => DOMParser.Parse("<r/>").EvaluateNumber("//p:k"));
    }

    [TestMethod]
    [DataRow("1 div 10000000", "0.0000001")]
    [DataRow("-0", "0")]
    [DataRow("1000000000000 * 1000000000000", "1000000000000000000000000")]
    [DataRow("-1 div 0", "-Infinity")]
    [DataRow("1 = 2", "false")]
    [DataRow("//@n", "1")]
    public void AValueBecomesTextInXPathsOwnForm(string xpath, string expected) => Assert.AreEqual(expected, Shelf.EvaluateString(xpath));

    [TestMethod]
    [DataRow("' -1.5 '", -1.5)]
    [DataRow("'1e3'", double.NaN)]
    [DataRow("'+1'", double.NaN)]
    [DataRow("true()", 1.0)]
    [DataRow("//b/@n", 2.0)]
    public void AValueBecomesANumberByXPathsGrammar(string xpath, double expected) => Assert.AreEqual(expected, Shelf.EvaluateNumber(xpath));

    [TestMethod]
    public void ARememberedExpressionKeepsNoDocumentAlive()
    {
        WeakReference document = QueryOnce();
        GC.Collect();
        Assert.IsFalse(document.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference QueryOnce()
    {
        IDocument document = DOMParser.Parse("<r xmlns:q='urn:q'><q:k/></r>");
        Assert.AreEqual(1, document.EvaluateNumber("count(//q:k[not(@absent)])"));
        return new WeakReference(document);
    }
}
