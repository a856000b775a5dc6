using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Extensions;

[TestClass]
public class EditingTests
{
    // The call is made on <b>, or on its parent. A letter is that child of <r><a/><b/><c/><d/></r>; anything else is text.
    [TestMethod]
    [DataRow("Append", "a1", "r(b c d a '1')")]
    [DataRow("Append", "aba", "r(c d b a)")]
    [DataRow("Prepend", "1ba", "r('1' b a c d)")]
    [DataRow("Before", "1ba", "r('1' b a c d)")]
    [DataRow("Before", "cb", "r(a c b d)")]
    [DataRow("Before", "d1", "r(a d '1' b c)")]
    [DataRow("After", "dc1", "r(a b d c '1')")]
    [DataRow("After", "1b", "r(a '1' b c d)")]
    [DataRow("ReplaceWith", "c1a", "r(c '1' a d)")]
    [DataRow("ReplaceWith", "1b2", "r(a '1' b '2' c d)")]
    [DataRow("ReplaceWith", "", "r(a c d)")]
    [DataRow("ReplaceChildren", "d1a", "r(d '1' a)")]
    [DataRow("ReplaceChildren", "", "r")]
    public void TheNodeAndItsSiblingsMayBeAmongTheArguments(string call, string arguments, string expected)
    {
        IElement root = Root("<r><a/><b/><c/><d/></r>");
        Call(call, root.Children[1], [.. arguments.Select(letter => root.FirstChildElement($"{letter}") ?? (object)$"{letter}")]);
        Assert.AreEqual(expected, Outline(root));
    }

    [TestMethod]
    [DataRow("Append")]
    [DataRow("Prepend")]
    [DataRow("Before")]
    [DataRow("After")]
    [DataRow("ReplaceWith")]
    [DataRow("ReplaceChildren")]
    public void ACallThatThrowsChangesNothing(string call)
    {
        IElement root = Root("<!DOCTYPE r [<!ENTITY e '<i/>'>]><r><a/><b/><c/>&e;</r>");
        (IElement b, IElement c) = (root.Children[1], root.Children[2]);
        Raises(DOMExceptionCode.WrongDocument, () => Call(call, b, c, "t", NewDocument().DocumentElement));
        Raises(DOMExceptionCode.HierarchyRequest, () => Call(call, b, c, root));
        Raises(DOMExceptionCode.NoModificationAllowed, () => Call(call, b, c, root.LastChild.FirstChild));
        Raises(DOMExceptionCode.NoModificationAllowed, () => Call(call, root.LastChild.FirstChild, c));
        Raises(DOMExceptionCode.HierarchyRequest, () => Call(call, root, b, c));
        Raises(DOMExceptionCode.HierarchyRequest, () => Call(call, root, "t"));
        Assert.ThrowsExactly<ArgumentNullException>(() => Call(call, b, c, null));
        Assert.ThrowsExactly<ArgumentException>(() => Call(call, b, c, new Version()));
        Assert.AreEqual("#document(r r(a b c &e(i)))", Outline(root.OwnerDocument));
    }

    [TestMethod]
    public void FragmentsLiveListsAndNumbersAreSpreadOut()
    {
        IElement root = Root("<r><a><x/><y/></a><b>t<z/></b></r>");
        IDocumentFragment fragment = root.OwnerDocument.CreateDocumentFragment();
        fragment.Append(root.FirstChild.ChildNodes);
        root.Prepend(fragment, 1.5, true, root.LastChild.ChildNodes, "<&");
        Assert.AreEqual("r(x y '1.5' 'true' 't' z '<&' a b)", Outline(root));
    }

    [TestMethod]
    public void TheRootCanBeReplaced()
    {
        IDocument document = Parse("<r><a><b/></a></r>");
        document.DocumentElement.ReplaceWith(document.CreateComment("c"), document.DocumentElement.FirstChild);
        Assert.AreEqual("#document(#comment a(b))", Outline(document));
        document.ReplaceChildren(document.DocumentElement.FirstChild);
        Assert.AreEqual("#document(b)", Outline(document));
    }

    [TestMethod]
    public void WithoutAParentNothingHappens()
    {
        IElement root = Root("<r k='v'><a/></r>");
        IElement alone = root.OwnerDocument.CreateElement("alone");
        alone.Before(root.FirstChild);
        alone.After(root.FirstChild);
        alone.ReplaceWith(root.FirstChild);
        alone.Remove();
        root.Attributes[0].Remove();
        Assert.AreEqual("<r><a/></r>", root.OuterXml);
    }

    [TestMethod]
    public void AnIndexCountsAllChildren()
    {
        IElement root = Root("<r>t<a/><b/></r>");
        root.InsertChildAt(2, root.RemoveChildAt(0));
        root.InsertChildAt(0, root.Children[1]);
        Raises(DOMExceptionCode.IndexSize, () => root.InsertChildAt(4, root.FirstChild));
        Raises(DOMExceptionCode.IndexSize, () => root.RemoveChildAt(3));
        Raises(DOMExceptionCode.IndexSize, () => root.RemoveChildAt(-1));
        Assert.AreEqual("r(b a 't')", Outline(root));
    }

    [TestMethod]
    public void RemovingByConditionTestsFirstAndLeavesEntityContentAlone()
    {
        IElement root = Root("<!DOCTYPE r [<!ENTITY e '<x/>'>]><r><x/><x/><a><x><x/></x></a>&e;</r>");
        Assert.ThrowsExactly<FormatException>(() => root.RemoveChildren(node => node is IElement ? true : throw new FormatException()));
        Assert.AreEqual(2, root.RemoveChildren(node => node.NodeName == "x"));
        Assert.AreEqual(1, root.RemoveDescendants(node => node.NodeName == "x"));
        Assert.AreEqual("r(a &e(x))", Outline(root));
    }

    private static void Call(string name, INode child, params object[] nodes)
    {
        Action<IEnumerable<object>> call = name switch
        {
            "Append" => child.ParentNode.Append,
            "Prepend" => child.ParentNode.Prepend,
            "Before" => child.Before,
            "After" => child.After,
            "ReplaceWith" => child.ReplaceWith,
            _ => child.ParentNode.ReplaceChildren,
        };
        call(nodes);
    }
}
