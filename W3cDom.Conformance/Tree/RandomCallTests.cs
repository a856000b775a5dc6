using W3cDom.Conformance.Tree.Model;

namespace W3cDom.Conformance.Tree;

/// <summary>
/// Random calls go to the library and to a plain model, and the two must agree. The model does not follow a call that
/// throws, so their agreement also shows that such a call changed nothing.
/// </summary>
[TestClass]
public class RandomCallTests
{
    private const int Seeds = 8;
    private const int Steps = 300;

    [TestMethod]
    [DataRow(true, false)]
    [DataRow(true, true)]
    [DataRow(false, false)]
    public void TheTreeAgreesWithAPlainModel(bool parsed, bool keepFormatting)
    {
        DOMExceptionCode[] expected =
        [
            DOMExceptionCode.IndexSize, DOMExceptionCode.HierarchyRequest, DOMExceptionCode.NoModificationAllowed,
            DOMExceptionCode.NotFound, DOMExceptionCode.InuseAttribute, DOMExceptionCode.Namespace,
        ];
        IEnumerable<DOMExceptionCode> raised = Enumerable.Range(1, Seeds).SelectMany(seed => Run(seed, parsed, keepFormatting));
        Assert.AreSequenceEqual(expected, raised.Distinct().Order().ToArray());
    }

    private static HashSet<DOMExceptionCode> Run(int seed, bool parsed, bool keepFormatting)
    {
        var random = new Random(seed);
        var doc = new ModelDocument(random, parsed, keepFormatting);
        var editor = new RandomEditor(random, doc);
        ModelNode[] elements = [.. doc.Node.DescendantElements];
        editor.Watched.AddRange(elements.OrderByDescending(element => element.Children.Count).Take(3));
        editor.Watched.Add(elements.MaxBy(element => element.Attributes.Count));
        Action[] probes = [.. DocumentProbes(doc, random), .. editor.Watched.SelectMany(element => ElementProbes(element, random))];
        int step = 0;
        try
        {
            while (++step <= Steps)
            {
                editor.Step();

                // Reading makes nodes and fills caches, so the first calls go unwatched and later ones are watched in part.
                if (step > seed * 4)
                {
                    Array.ForEach(random.GetItems(probes, random.Next(probes.Length)), probe => probe());
                }

                if (step % 15 == 0)
                {
                    RaceReaders(doc, editor.Watched, random.Next());
                }

                if (step % 50 == 0)
                {
                    editor.Roots.ForEach(Agreement.OfSubtree);
                    IDocument reread = Dom.Parse(DOMSerializer.ToXml(doc.Real));
                    Assert.AreEqual(Agreement.Meaning(doc.Real), Agreement.Meaning(reread));
                }
            }

            return editor.Raised;
        }
        catch (Exception fault)
        {
            throw new AssertFailedException($"Seed {seed}, step {step} ({editor.LastEdit}): {fault.Message}", fault);
        }
    }

    // Readers that start together fill the same caches at once. The edits that follow must find them all in order.
    private static void RaceReaders(ModelDocument doc, List<ModelNode> watched, int seed)
    {
        const int Readers = 3;
        string[] ids = [.. doc.ElementsById().Select(holders => holders.Key)];

        // The model finds its real nodes on first use, which must not be done by several threads.
        Agreement.OfSubtree(doc.Node);
        watched.ForEach(Agreement.OfSubtree);

        // Setting the options empties the table of IDs, so that the readers race to make it.
        doc.Real.ProcessingOptions = doc.Real.ProcessingOptions;
        using var start = new Barrier(Readers);
        Task[] readers = [.. Enumerable.Range(0, Readers).Select(_ => Task.Factory.StartNew(Read, TaskCreationOptions.LongRunning))];
        Task.WaitAll(readers);

        void Read()
        {
            var random = new Random(seed);
            Action[] probes = [.. watched.SelectMany(element => ElementProbes(element, random))];
            ILookup<string, ModelNode> holders = doc.ElementsById();
            start.SignalAndWait();
            Array.ForEach(ids, id => Assert.AreSame(holders[id].First().Real, doc.Real.GetElementById(id)));
            Agreement.OfList(doc.Node.DescendantElements, doc.Real.GetElementsByTagNameNS("*", "*"), random);
            Array.ForEach(probes, probe => probe());
        }
    }

    private static Action[] DocumentProbes(ModelDocument doc, Random random)
    {
        INodeList all = doc.Real.GetElementsByTagName("*");
        INodeList prefixed = doc.Real.GetElementsByTagName("p:a");
        INodeList local = doc.Real.GetElementsByTagNameNS("*", "a");
        void Ids()
        {
            ILookup<string, ModelNode> holders = doc.ElementsById();
            foreach (string id in Enumerable.Range(0, 20).Select(_ => doc.NewValueFor("id")))
            {
                IElement found = doc.Real.GetElementById(id);
                Assert.AreSame(holders[id].FirstOrDefault()?.Real, found);
            }
        }

        return
        [
            Ids,
            () => Agreement.OfList(doc.Node.DescendantElements, all, random),
            () => Agreement.OfList(doc.Node.DescendantElements.Where(element => element.Name == "p:a"), prefixed, random),
            () => Agreement.OfList(doc.Node.DescendantElements.Where(element => element.LocalName == "a"), local, random),
        ];
    }

    private static Action[] ElementProbes(ModelNode model, Random random)
    {
        var element = (IElement)model.Real;
        (INodeList children, INodeList below, INamedNodeMap attributes) = (element.ChildNodes, element.GetElementsByTagName("c"), element.Attributes);
        return
        [
            () => Agreement.OfList(model.Children, children, random),
            () => Agreement.OfList(model.DescendantElements.Where(descendant => descendant.Name == "c"), below, random),
            () => Agreement.OfAttributes(model, attributes),
        ];
    }
}
