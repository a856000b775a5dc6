using W3cDom.Events;
using W3cDom.Level3;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Events;

[TestClass]
public sealed class DispatchTests
{
    private readonly IDocument doc = Parse("<r><a k='1'/></r>");
    private readonly List<string> calls = [];

    private IElement Root => doc.DocumentElement;

    private IElement Leaf => Root.Find("a");

    [TestMethod]
    [DataRow(true, "#document 1, r 1, a 2, r 3, #document 3")]
    [DataRow(false, "#document 1, r 1, a 2")]
    public void AnEventGoesDownAndUp(bool bubbles, string expected)
    {
        foreach (INode node in new INode[] { Leaf, Root, doc })
        {
            node.AddEventListener("x", Note);
            node.AddEventListener("x", Note, useCapture: true);
            node.AddEventListener("X", Note);
        }

        Leaf.DispatchEvent(NewEvent(bubbles));
        Assert.AreEqual(expected, string.Join(", ", calls));
    }

    [TestMethod]
    public void AListenerCountsOnceAndCanBeRemoved()
    {
        Action<IEvent> lambda = _ => calls.Add("lambda");
        var listener = new Listener(calls);
        for (int i = 0; i < 2; i++)
        {
            doc.AddEventListener("x", lambda);
            doc.AddEventListener("x", listener);
            doc.AddEventListener("x", Note);
        }

        doc.DispatchEvent(NewEvent());
        doc.RemoveEventListener("x", lambda);
        doc.RemoveEventListener("x", listener);
        doc.RemoveEventListener("x", Note);
        doc.DispatchEvent(NewEvent());
        Assert.AreEqual("lambda, object, #document 2", string.Join(", ", calls));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void OnlyACancelableEventIsCancelled(bool cancelable)
    {
        IEvent evt = NewEvent(cancelable: cancelable);
        Root.AddEventListener("x", e => e.PreventDefault());
        Assert.AreEqual((!cancelable, cancelable), (Leaf.DispatchEvent(evt), evt.DefaultPrevented));
    }

    [TestMethod]
    public void AnEventCanBeDispatchedAgainAndStartsAfresh()
    {
        IEvent evt = NewEvent();
        Leaf.AddEventListener("x", e => e.PreventDefault());
        Leaf.AddEventListener("x", e => e.StopPropagation());
        doc.AddEventListener("x", Note);
        Assert.IsFalse(Leaf.DispatchEvent(evt));
        Assert.AreEqual((Leaf, null, PhaseType.None), (evt.Target, evt.CurrentTarget, evt.EventPhase));
        Assert.IsTrue(Root.DispatchEvent(evt));
        Assert.AreEqual("#document 3", Assert.ContainsSingle(calls));
    }

    [TestMethod]
    public void AnEventOnItsWayCanBeNeitherChangedNorDispatched()
    {
        Root.AddEventListener("x", e => e.InitEvent("y", false, false));
        Root.AddEventListener("x", e => calls.Add(Raises(DOMExceptionCode.InvalidState, () => doc.DispatchEvent(e)).Code.ToString()));
        doc.AddEventListener("x", Note);
        Root.DispatchEvent(NewEvent());
        Assert.AreEqual("InvalidState, #document 3", string.Join(", ", calls));
    }

    [TestMethod]
    public void WhatAListenerThrowsIsLoggedAndTheDispatchGoesOn()
    {
        var log = new ErrorLog(doc);
        var error = new InvalidOperationException();
        Root.AddEventListener("x", _ => throw error);
        Root.AddEventListener("x", Note);
        Assert.IsTrue(Root.DispatchEvent(NewEvent()));
        Assert.HasCount(1, calls);
        Assert.AreSame(error, Assert.ContainsSingle(log.Entries).Error);
        Assert.Contains("<r>", log.Entries[0].Message);
    }

    [TestMethod]
    public void BadCallsAreRefused()
    {
        EventException error = Assert.ThrowsExactly<EventException>(() => doc.DispatchEvent(doc.CreateEvent("Events")));
        Assert.AreEqual(0, (int)error.Code);
        Assert.StartsWith("UNSPECIFIED_EVENT_TYPE_ERR", error.Message);
        Raises(DOMExceptionCode.NotSupported, () => doc.CreateEvent("UIEvents"));
        Raises(DOMExceptionCode.NotSupported, () => doc.CreateEvent(null));
        Assert.ThrowsExactly<ArgumentNullException>(() => doc.DispatchEvent(null));
        Assert.ThrowsExactly<ArgumentNullException>(() => doc.AddEventListener("x", null));
    }

    [TestMethod]
    public void AMutationEventCanBeMadeByHand()
    {
        var evt = (IMutationEvent)doc.CreateEvent("MutationEvents");
        evt.InitMutationEvent("x", true, false, Root, "old", "new", "k", AttrChangeType.Removal);
        Assert.AreEqual(("x", true, false), (evt.Type, evt.Bubbles, evt.Cancelable));
        Assert.AreEqual((Root, "old", "new", "k", 3), (evt.RelatedNode, evt.PrevValue, evt.NewValue, evt.AttrName, (int)evt.AttrChange));
        Assert.AreEqual(DateTime.UtcNow.Year, DateTimeOffset.FromUnixTimeMilliseconds(evt.TimeStamp).Year, delta: 1);
    }

    [TestMethod]
    public void ListenersStayWithTheirNodeAndAreNotCopied()
    {
        IElement leaf = Leaf;
        leaf.AddEventListener("x", Note);
        leaf.CloneNode(true).DispatchEvent(NewEvent());
        NewDocument().ImportNode(leaf, true).DispatchEvent(NewEvent());
        doc.RenameNode(leaf, null, "b");
        NewDocument().AdoptNode(leaf).DispatchEvent(NewEvent());
        Assert.AreEqual("b 2", Assert.ContainsSingle(calls));
    }

    [TestMethod]
    public void AnEventAtAnAttributeDoesNotReachItsElement()
    {
        IAttr attribute = Leaf.GetAttributeNode("k");
        attribute.AddEventListener("x", Note);
        Leaf.AddEventListener("x", Note);
        attribute.DispatchEvent(NewEvent());
        Assert.AreEqual("k 2", Assert.ContainsSingle(calls));
    }

    private void Note(IEvent evt) => calls.Add($"{evt.CurrentTarget.NodeName} {evt.EventPhase:D}");

    private IEvent NewEvent(bool bubbles = true, bool cancelable = true)
    {
        IEvent evt = doc.CreateEvent("Events");
        evt.InitEvent("x", bubbles, cancelable);
        return evt;
    }

    private sealed class Listener(List<string> calls) : IEventListener
    {
        public void HandleEvent(IEvent evt) => calls.Add("object");
    }
}
