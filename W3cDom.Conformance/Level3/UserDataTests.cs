using W3cDom.Level3;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Level3;

[TestClass]
public sealed class UserDataTests : IUserDataHandler
{
    private readonly List<(UserDataOperation Operation, INode Src, INode Dst)> calls = [];

    [TestMethod]
    public void DataIsKeptByKeyAndNotCopied()
    {
        IElement r = Root("<r/>");

        Assert.IsNull(r.SetUserData("k", 1, null));
        Assert.AreEqual(1, r.SetUserData("k", 2));
        Assert.AreEqual((2, null, null), (r.GetUserData("k"), r.GetUserData("other"), r.CloneNode(true).GetUserData("k")));
        Assert.AreEqual((2, null), (r.SetUserData("k", null), r.GetUserData("k")));
    }

    [TestMethod]
    public void HandlersOfDescendantsAndAttributesGetTheirOwnCopies()
    {
        IElement r = Root("<!DOCTYPE r [<!ATTLIST r d CDATA '1'>]><r><a/><b/></r>");
        r.SetAttribute("k", "v");
        (INode k, INode b) = (r.GetAttributeNode("k"), r.LastChild);
        k.SetUserData("key", 1, this);
        b.SetUserData("key", 1, this);

        var clone = (IElement)r.CloneNode(true);
        var import = (IElement)NewDocument().ImportNode(r, false);

        CollectionAssert.AreEqual(
            new (UserDataOperation, INode, INode)[]
            {
                (UserDataOperation.Cloned, k, clone.GetAttributeNode("k")),
                (UserDataOperation.Cloned, b, clone.LastChild),
                (UserDataOperation.Imported, k, import.GetAttributeNode("k")),
            },
            calls);
    }

    [TestMethod]
    public void DataAndHandlersMoveWithAnAdoptedNode()
    {
        INode a = Root("<r><a/></r>").FirstChild;
        IDocument to = NewDocument();
        a.SetUserData("key", 1, this);

        to.RenameNode(to.AdoptNode(a), null, "b");
        INode clone = a.CloneNode(false);

        Assert.AreEqual(1, a.GetUserData("key"));
        CollectionAssert.AreEqual(new[] { (UserDataOperation.Adopted, a, null), (UserDataOperation.Renamed, a, null), (UserDataOperation.Cloned, a, clone) }, calls);
    }

    [TestMethod]
    public void ADoctypeKeepsItsDataWhenADocumentTakesItAndALambdaCanCopyIt()
    {
        IDocumentType doctype = DOMImplementation.CreateDocumentType("r", null, null);
        doctype.SetUserData("key", 1, (_, key, data, _, dst) => dst.SetUserData(key, data));

        var clone = (IDocument)DOMImplementation.CreateDocument(null, "r", doctype).CloneNode(true);

        Assert.AreEqual(1, clone.Doctype.GetUserData("key"));
    }

    void IUserDataHandler.Handle(UserDataOperation operation, string key, object data, INode src, INode dst) => calls.Add((operation, src, dst));
}
