using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Extensions;

[TestClass]
public class NamespaceScopeTests
{
    private const string Nested = "<r xmlns='urn:1' xmlns:a='urn:1' xmlns:b='urn:1'><e xmlns:b='urn:2' xmlns:c='urn:1'/></r>";

    [TestMethod]
    public void TheScopeListsTheClosestFirstAndLeavesOutWhatIsHidden()
    {
        IElement element = Root(Nested).FirstElementChild;
        Assert.AreEqual("b=urn:2 c=urn:1 =urn:1 a=urn:1", Show(element.GetNamespacesInScope()));
        Assert.AreEqual("c,,a", string.Join(',', element.ResolvePrefixes("urn:1")));
        Assert.AreEqual("xml", element.ResolvePrefixes(XmlUri).Single());
        Assert.IsEmpty(element.ResolvePrefixes("urn:3"));
    }

    [TestMethod]
    public void ASubtreeNeedsThePrefixesThatItUsesWhereItDoesNotDeclareThem()
    {
        IElement top = Root("""
            <r xmlns='urn:d' xmlns:a='urn:a' xmlns:b='urn:b' xmlns:c='urn:c' xmlns:l='urn:l' xmlns:unused='urn:u'>
              <a:top k='v' xml:lang='en'><b:x xmlns:b='urn:inner' xmlns:c='urn:inner'><c:y/></b:x><a:z b:k='v'/></a:top>
            </r>
            """).FirstElementChild;
        Assert.AreEqual("a=urn:a b=urn:b", Show(top.GetRequiredNamespaces()));
        top.Append(top.OwnerDocument.CreateElement("l:level1"), top.OwnerDocument.CreateElement("plain"));
        Assert.AreEqual("a=urn:a b=urn:b l=urn:l =urn:d", Show(top.GetRequiredNamespaces()));
    }

    [TestMethod]
    public void ADeclarationMustBeLegalAndAgreeWithTheElementsOwnNames()
    {
        IElement root = Root("<p:r xmlns:p='urn:p' xmlns:q='urn:q' q:k='v' k='v'/>");
        root.DeclareNamespace(null, "urn:d");
        root.DeclareNamespace("p", "urn:p");
        Raises(DOMExceptionCode.Namespace, () => root.DeclareNamespace("p", "urn:other"));
        Raises(DOMExceptionCode.Namespace, () => root.DeclareNamespace("q", "urn:other"));
        Raises(DOMExceptionCode.Namespace, () => root.DeclareNamespace("xml", "urn:other"));
        Raises(DOMExceptionCode.Namespace, () => root.DeclareNamespace("s", null));
        Raises(DOMExceptionCode.InvalidCharacter, () => root.DeclareNamespace("a b", "urn:other"));
        Assert.AreEqual("p=urn:p q=urn:q =urn:d", Show(root.GetNamespacesInScope()));
    }

    [TestMethod]
    [DataRow("urn:1", "c:e", "c")]
    [DataRow("urn:2", "b:e", "b")]
    [DataRow("urn:new", "e", null)]
    [DataRow(null, "e", null)]
    public void AMovedElementTakesTheClosestPrefix(string uri, string name, string prefix)
    {
        IElement root = Root(Nested);
        INodeList found = root.GetElementsByTagNameNS(uri, "e");
        root.FirstElementChild.MoveToNamespace(uri);
        AssertName(found.Single(), name, uri, prefix, "e");
        AssertName(Root(root.OuterXml).FirstChild, name, uri, prefix, "e");
    }

    private static string Show(IReadOnlyDictionary<string, string> bindings) => string.Join(' ', bindings.Select(binding => $"{binding.Key}={binding.Value}"));
}
