using System.Runtime.CompilerServices;
using W3cDom.Level3;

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

    [TestMethod]
    [DataRow("<k>{0}</k>")]
    [DataRow("<k a='{0}'/>")]
    [DataRow("<k><!--{0}--><?p {0}?><![CDATA[{0}]]></k>")]
    [DataRow("<k><j a='{0}'><i>{0}</i></j></k>")]
    public void AnAdoptedNodeLetsGoOfItsSource(string pattern)
    {
        string xml = pattern.Replace("{0}", new string('x', 65), StringComparison.Ordinal);
        IDocument target = Dom.NewDocument();
        (INode adopted, WeakReference source, WeakReference name) = AdoptFirst(target, xml);
        GC.Collect();
        Assert.IsFalse(source.IsAlive);
        Assert.IsFalse(name.IsAlive, "The rows of the source, which hold all of its names, are still alive.");
        Assert.AreEqual(xml.Replace('\'', '"'), adopted.ToString());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (INode Adopted, WeakReference Source, WeakReference Name) AdoptFirst(IDocument target, string xml)
    {
        IDocument source = DOMParser.Parse($"<r>{xml}<left{Guid.NewGuid():N}/></r>");
        var name = new WeakReference(source.DocumentElement.LastChild.NodeName);
        return (target.AdoptNode(source.DocumentElement.FirstChild), new WeakReference(source), name);
    }
}
