using System.Runtime.CompilerServices;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class FreeingTests
{
    [TestMethod]
    [DataRow("nothing")]
    [DataRow("new ID")]
    [DataRow("no ID")]
    [DataRow("many searches")]
    public void ARemovedElementThatWasFoundByItsIdIsFreed(string meanwhile)
    {
        IDocument document = DOMParser.Parse($"<r><k xml:id='a'/>{string.Concat(Enumerable.Repeat("<z xml:id='b'><y/></z>", 100))}</r>");
        WeakReference removed = FindAndRemove(document, meanwhile);
        GC.Collect();
        Assert.IsFalse(removed.IsAlive);
        Assert.IsNull(document.GetElementById("a"));
        Assert.AreSame(document.DocumentElement.FirstChild, document.GetElementById("b"));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference FindAndRemove(IDocument document, string meanwhile)
    {
        IElement element = document.GetElementById("a");
        switch (meanwhile)
        {
            case "new ID":
                element.SetAttribute("xml:id", "c");
                break;
            case "no ID":
                element.RemoveAttribute("xml:id");
                break;
            case "many searches":
                Assert.AreEqual(100, document.GetElementsByTagName("y").Length);
                Assert.AreEqual(0, Enumerable.Range(0, 40).Sum(i => document.GetElementsByTagName($"n{i}").Length));
                break;
        }

        return new WeakReference(document.DocumentElement.RemoveChild(element));
    }
}
