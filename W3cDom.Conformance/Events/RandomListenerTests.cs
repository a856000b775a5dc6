using W3cDom.Conformance.Tree;
using W3cDom.Events;
using W3cDom.Level3;
using W3cDom.Ranges;
using W3cDom.Traversal;

namespace W3cDom.Conformance.Events;

/// <summary>Random calls, whose mutation listeners make random calls in their turn. The tree must stay sound.</summary>
[TestClass]
public sealed class RandomListenerTests
{
    private const int Seeds = 60;
    private const int Steps = 120;

    [TestMethod]
    public void ListenersThatEditLeaveTheTreeSound()
    {
        HashSet<string> heard = [];
        for (int seed = 0; seed < Seeds; seed++)
        {
            var run = new Run(new Random(seed), heard);
            for (int step = 0; step < Steps; step++)
            {
                try
                {
                    run.Step();
                }
                catch (Exception fault)
                {
                    throw new AssertFailedException($"Seed {seed}, step {step}: {fault}", fault);
                }
            }
        }

        Assert.AreSequenceEqual(Scene.Types.Order(), heard.Order());
    }

    private sealed class Run
    {
        private const string Dtd =
            "<!DOCTYPE r [<!ELEMENT r (a|b)*><!ATTLIST a id ID #IMPLIED d CDATA 'def'><!ENTITY e 'x<b/>'><!ENTITY t 'y'>]>";

        private const string Part = "<a id='i1' k='1&t;'>t<b>u&e;<!--c--></b><![CDATA[v]]>w&t;</a> <b><?p q?><a id='i2'/></b>";

        private readonly Random random;
        private readonly HashSet<string> heard;
        private readonly RandomEdits edits;
        private readonly List<Soundness> checks = [];
        private Exception listenerFault;
        private int editsLeft;

        public Run(Random random, HashSet<string> heard)
        {
            this.random = random;
            this.heard = heard;

            // The lists are long enough to get indexes and caches.
            IDocument main = Dom.Parse($"{Dtd}<r>{string.Concat(Enumerable.Repeat(Part, random.Next(2) == 0 ? 2 : 14))}</r>");
            IDocument other = Dom.Parse("<!DOCTYPE o [<!ATTLIST b z CDATA 'new'><!ENTITY e 'z'>]><o><a>t</a></o>");
            main.ProcessingOptions = (ProcessingOptions)random.Next(8);
            edits = new RandomEdits(random, [main, other]);
            foreach (IDocument document in edits.Documents)
            {
                checks.Add(new Soundness(document));
                Listen(document);
            }
        }

        public void Step()
        {
            editsLeft = random.Next(6);
            Listen(edits.Pick());
            edits.Make(near: null);
            Assert.IsNull(listenerFault, listenerFault?.ToString());
            checks.ForEach(check => check.Check(random));
            edits.Tops.ForEach(Soundness.CheckLinks);
        }

        private void Listen(INode node)
        {
            foreach (string type in Scene.Types.Where(_ => node is IDocument || random.Next(3) == 0))
            {
                node.AddEventListener(type, Hear, useCapture: true);
                node.AddEventListener(type, Hear, useCapture: false);
            }
        }

        // A dispatch swallows what a listener throws, so that is kept for the step to find.
        private void Hear(IEvent evt)
        {
            heard.Add(evt.Type);
            try
            {
                if (editsLeft > 0 && random.Next(3) == 0)
                {
                    editsLeft--;
                    checks[random.Next(checks.Count)].Check(random);
                    edits.Make(near: random.Next(3) == 0 ? ((IMutationEvent)evt).RelatedNode : evt.Target);
                }
            }
            catch (Exception fault)
            {
                listenerFault ??= fault;
            }
        }
    }

    /// <summary>What follows a document through its edits, held against plain walks of the tree.</summary>
    private sealed class Soundness(IDocument document)
    {
        private readonly INodeList elements = document.GetElementsByTagName("a");
        private readonly INodeIterator iterator = document.CreateNodeIterator(document, WhatToShow.All, null, true);
        private readonly IRange range = document.CreateRange();

        public static void CheckLinks(INode parent)
        {
            INode before = null;
            int count = 0;
            for (INode child = parent.FirstChild; child is not null; child = child.NextSibling)
            {
                Assert.IsTrue(child.ParentNode == parent && child.PreviousSibling == before && parent.ChildNodes.Item(count++) == child);
                Assert.IsTrue(child.OwnerDocument == (parent.OwnerDocument ?? parent));
                CheckLinks(child);
                before = child;
            }

            Assert.IsTrue(parent.LastChild == before && parent.ChildNodes.Length == count);
            foreach (IAttr attribute in parent.Attributes?.Cast<IAttr>() ?? [])
            {
                Assert.IsTrue(attribute.OwnerElement == parent && attribute.OwnerDocument == parent.OwnerDocument);
                Assert.IsTrue(parent.Attributes.GetNamedItem(attribute.Name) is not null);
            }
        }

        public void Check(Random random)
        {
            List<INode> all = [.. RandomEdits.Walk(document)];
            Assert.AreSame(document.ChildNodes.OfType<IElement>().SingleOrDefault(), document.DocumentElement);
            Assert.AreSame(document.ChildNodes.OfType<IDocumentType>().SingleOrDefault(), document.Doctype);
            Assert.IsFalse(document.ChildNodes.Any(child => child is IText or IEntityReference));
            Assert.IsTrue(all.Where(node => node is IElement { TagName: "a" }).SequenceEqual(elements));

            string id = $"i{random.Next(3)}";
            INode holder = all.Find(node => node.Attributes?.Cast<IAttr>().Any(each => each.IsId && each.Value == id) == true);
            Assert.AreSame(holder, document.GetElementById(id));

            // An iterator that has lost its place would give a node outside the document, or not come back to the same one.
            if (iterator.NextNode() is { } next)
            {
                Assert.Contains(next, all);
                Assert.AreSame(next, iterator.PreviousNode());
                Assert.AreSame(next, iterator.NextNode());
            }
            else
            {
                Assert.AreSame(all[^1], iterator.PreviousNode());
                Enumerable.Range(0, all.Count / 2).ToList().ForEach(_ => iterator.PreviousNode());
            }

            Assert.IsTrue(all.Contains(range.StartContainer) && all.Contains(range.EndContainer));
            Assert.IsTrue(range.EndOffset <= (range.EndContainer.NodeValue?.Length ?? range.EndContainer.ChildNodes.Length));
            INode selected = all[random.Next(all.Count)];
            if (selected is IElement or IText && random.Next(4) == 0)
            {
                range.SelectNodeContents(selected);
            }
        }
    }
}
