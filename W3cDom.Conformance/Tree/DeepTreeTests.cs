using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class DeepTreeTests
{
    private const int Depth = 100_000;

    [TestMethod]
    public void ADeepTreeCanBeClonedAndImported()
    {
        IDocument doc = DeepDocument();
        Assert.AreEqual(Depth, Levels(doc.DocumentElement.CloneNode(true)));
        Assert.AreEqual(Depth, Levels(((IDocument)doc.CloneNode(true)).DocumentElement));
        Assert.AreEqual(Depth, Levels(NewDocument().ImportNode(doc.DocumentElement, true)));
    }

    [TestMethod]
    public void ADeepTreeCanBeSearchedAndNormalized()
    {
        IDocument doc = DeepDocument();
        IElement bottom = doc.GetElementById("bottom");
        Assert.HasCount(Depth, doc.GetElementsByTagNameNS("*", "k"));
        Assert.AreSame(bottom, doc.GetElementsByTagName("k").Item(Depth - 1));
        doc.Normalize();
        Assert.AreEqual("k('ab')", Outline(bottom));
        Raises(DOMExceptionCode.HierarchyRequest, () => bottom.AppendChild(doc.DocumentElement));
    }

    [TestMethod]
    public void InheritedValuesAreFoundFromTheBottom()
    {
        IDocument doc = DeepDocument();
        doc.DocumentElement.SetAttributeNS(XmlUri, "xml:lang", "ja");
        doc.DocumentElement.SetAttributeNS(XmlUri, "xml:base", "urn:top");
        doc.DocumentElement.SetAttributeNS(XmlnsUri, "xmlns:p", "urn:a");
        IElement bottom = doc.GetElementById("bottom");
        Assert.AreEqual(("ja", "urn:top", "urn:a", "p"), (bottom.XmlLang, bottom.XmlBase, bottom.ResolveNamespace("p"), bottom.ResolvePrefix("urn:a")));
    }

    [TestMethod]
    public void ADeepTreeCanBeWrittenAndReadAgain()
    {
        IDocument doc = DOMParser.Parse(DOMSerializer.ToXml(DeepDocument()), new ParseOptions { MaxDepth = Depth });
        Assert.AreEqual("k('ab')", Outline(doc.GetElementById("bottom")));
        Assert.AreEqual(Depth, Levels(doc.DocumentElement));
    }

    [TestMethod]
    public void ADeepTreeCanBeBuiltFromTheTop()
    {
        IElement root = NewDocument().DocumentElement;
        IElement bottom = root;
        for (int level = 1; level < Depth; level++)
        {
            bottom = bottom.Add("k");
        }

        Assert.AreEqual(Depth, Levels(root));
    }

    private static IDocument DeepDocument()
    {
        IDocument doc = DOMImplementation.CreateDocument(null, null, null);
        IElement top = doc.CreateElementNS(null, "k");
        top.SetAttributeNS(XmlUri, "xml:id", "bottom");
        top.AppendChild(doc.CreateTextNode("a"));
        top.AppendChild(doc.CreateTextNode("b"));
        for (int level = 1; level < Depth; level++)
        {
            top = (IElement)doc.CreateElementNS(null, "k").AppendChild(top).ParentNode;
        }

        doc.AppendChild(top);
        return doc;
    }

    private static int Levels(INode node)
    {
        int levels = 0;
        for (; node is IElement; node = node.FirstChild)
        {
            levels++;
        }

        return levels;
    }

    [TestMethod]
    public void TheTextOfDeeplyNestedReferencesIsGathered()
    {
        const int Links = 50_000;
        string chain = string.Concat(Enumerable.Range(0, Links).Select(i => $"<!ENTITY e{i} 'x&e{i + 1};'>"));
        INode reference = Dom.Root($"<!DOCTYPE r [{chain}<!ENTITY e{Links} ''>]><r>&e0;</r>").FirstChild;
        Assert.AreEqual(new string('x', Links), W3cDom.Level3.NodeLevel3.get_TextContent(reference));
    }
}
