using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Extensions;

[TestClass]
public class NavigationTests
{
    [TestMethod]
    public void ElementPropertiesStepOverOtherNodes()
    {
        IElement root = Root("<r k='1' l='2'>t<a/><!--c--><b/>u</r>");
        Assert.AreEqual("a b b a r", Names([root.FirstElementChild, root.LastElementChild, root.FirstElementChild.NextElementSibling, root.LastElementChild.PreviousElementSibling, root.FirstChild.ParentElement]));
        Assert.IsNull(root.ParentElement ?? root.FirstChild.PreviousElementSibling ?? root.LastChild.NextElementSibling ?? root.FirstChild.FirstElementChild ?? root.Attributes[0].ParentElement);
        Assert.AreEqual(("a b", 2), (Names(root.Children), root.ChildElementCount));
        Assert.IsNull(root.Children.Item(2) ?? root.Children.Item(-1));
        Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => root.Children[2]);
    }

    [TestMethod]
    public void ChildrenStayRightThroughRandomEdits()
    {
        var random = new Random(1);
        IElement root = NewDocument().DocumentElement;
        IElementCollection held = root.Children;
        for (int step = 0; step < 3000; step++)
        {
            int count = root.ChildNodes.Length;
            _ = count > random.Next(400) ? root.RemoveChildAt(random.Next(count))
                : root.InsertChildAt(random.Next(count + 1), random.Next(2) == 0 ? root.OwnerDocument.CreateElement("e") : root.OwnerDocument.CreateComment("c"));
            List<IElement> expected = [.. root.ChildNodes.OfType<IElement>()];
            int index = random.Next(expected.Count + 1);
            Assert.AreEqual(expected.Count, held.Length);
            Assert.AreSame(expected.ElementAtOrDefault(index), (step % 2 == 0 ? held : root.Children).Item(index));
        }
    }

    [TestMethod]
    public void ALongLoopMayAskForChildrenAfreshAndEditAsItGoes()
    {
        const int Count = 200_000;
        IElement root = Root($"<r>{string.Concat(Enumerable.Repeat("<a/> ", Count))}</r>");
        for (int i = 0; i < root.Children.Length; i++)
        {
            root.Children[i].Append(root.Children[i].NextElementSibling);
        }

        Assert.AreEqual(Count / 2, root.Children.Count(child => child.ChildElementCount == 1));
    }

    [TestMethod]
    public void ContainsCountsTheNodeItselfButNotAttributes()
    {
        IElement root = Root("<r k='v'><a>t</a></r>");
        Assert.IsTrue(root.Contains(root) && root.OwnerDocument.Contains(root.FirstChild.FirstChild));
        Assert.IsFalse(root.Contains(null) || root.Contains(root.Attributes[0]) || root.FirstChild.Contains(root));
    }

    [TestMethod]
    public void AxesLeaveOutTheNodeItself()
    {
        IElement root = Root("<r><a k='v'>t<b/></a><c/></r>");
        Assert.AreEqual("a #text b c", Names(root.Descendants()));
        Assert.AreEqual("b", Names(root.FirstChild.DescendantElements()));
        Assert.AreEqual("a r #document", Names(root.FirstChild.Attributes[0].Ancestors()));
        Assert.AreEqual(5, root.CountNodes());
    }

    [TestMethod]
    public void ALoopOverDescendantsMayRemoveThem()
    {
        IElement root = Root("<r><x><x/></x><x/><a><x/></a><x/></r>");
        foreach (IElement element in root.DescendantElements().Where(element => element.TagName == "x"))
        {
            element.Remove();
        }

        Assert.AreEqual("r(a)", Outline(root));
    }

    [TestMethod]
    public void ChildElementsAreFoundByNameOrByNamespace()
    {
        IElement root = Root("<r xmlns:p='urn:p'><b><a/></b><p:a/><a/><p:b/></r>");
        Assert.AreSame(root.Children[2], root.FirstChildElement("a"));
        Assert.AreSame(root.Children[1], root.FirstChildElementNS("urn:p", "a"));
        Assert.IsNull(root.FirstChildElement("r"));
        Assert.AreEqual(("p:b", "p:a a", "b a"), (Names(root.ChildElements("p:b")), Names(root.ChildElementsNS("*", "a")), Names(root.ChildElementsNS(null, "*"))));
    }
}
