using W3cDom.Conformance.Cli;
using W3cDom.Conformance.Reading.Mutation;

namespace W3cDom.Conformance.Reading;

[TestClass]
public class AsyncReadingTests
{
    [TestMethod]
    public async Task EachNodeComesAsSoonAsItsOwnBytesHave()
    {
        using var stream = new FeedStream();
        using var reader = new XmlPullReader(stream);
        string[] pieces = ["<?xml version='1.0'?>", "<!DOCTYPE r [<!-- > -->]>", "<r>", $"<k a='{new string('>', 900)}'>", "text&amp;<", "/k>", "<!--c-->", "<?p?>", "<![CDATA[]]>", "</r>"];
        foreach (string piece in pieces)
        {
            stream.Send(piece);
            ValueTask<bool> read = reader.ReadAsync(CancellationToken.None);
            Assert.IsTrue(read.IsCompleted && await read, piece);
        }

        ValueTask<bool> last = reader.ReadAsync(CancellationToken.None);
        Assert.IsFalse(last.IsCompleted);
        stream.End();
        Assert.IsFalse(await last);
    }

    [TestMethod]
    public async Task ACancelledReadLosesNothing()
    {
        using var stream = new FeedStream();
        using var reader = new XmlPullReader(stream.Send("<root a='1"));
        using var cancellation = new CancellationTokenSource();
        Task<bool> read = reader.ReadAsync(cancellation.Token).AsTask();
        await cancellation.CancelAsync();
        await Assert.ThrowsAsync<OperationCanceledException>(() => read);
        stream.Send("2'><skip><k/></skip><item>t</item></x>");
        Assert.IsTrue(await reader.ReadAsync(CancellationToken.None));
        Assert.AreEqual("12", reader.GetAttribute("a"));
        await reader.ReadAsync(CancellationToken.None);
        await reader.SkipSubtreeAsync(CancellationToken.None);
        await reader.ReadAsync(CancellationToken.None);
        Assert.AreEqual("<item>t</item>", (await reader.ReadElementAsync(CancellationToken.None)).ToString());
        await Assert.ThrowsExactlyAsync<XmlParseException>(() => reader.ReadAsync(CancellationToken.None).AsTask());
    }

    [TestMethod]
    public async Task LoadingNeverBlocksEvenForExternalEntities()
    {
        foreach (string xml in Samples.Texts)
        {
            IDocument expected = DOMParser.Parse(xml, new ParseOptions { Resolver = new MemoryResolver(Samples.External) });
            IDocument loaded = await DOMParser.LoadAsync(new FeedStream().Send(xml).End(), new ParseOptions { Resolver = new AsyncResolver() }, CancellationToken.None);
            CollectionAssert.AreEqual(NodeEvents.Of(expected), NodeEvents.Of(loaded));
            CollectionAssert.AreEqual(expected.Diagnostics.ToList(), loaded.Diagnostics.ToList());
        }
    }

    [TestMethod]
    public async Task AFileIsLoadedWithItsUriAsTheBase()
    {
        using var folder = new ScratchFolder();
        folder.Write("e.ent", "é");
        string path = folder.Write("a.xml", "<!DOCTYPE r [<!ENTITY e SYSTEM 'e.ent'><!ENTITY no SYSTEM 'no'>]><r>&e;&no;</r>");
        IDocument document = await DOMParser.LoadAsync(path, new ParseOptions { Resolver = new FileEntityResolver(folder.Root) }, CancellationToken.None);
        Assert.AreEqual(("é", new Uri(path).AbsoluteUri, 1), (document.DocumentElement.FirstChild.NodeValue, document.XmlBase, document.Diagnostics.Count));
    }

    private sealed class AsyncResolver : IEntityResolver
    {
        public Stream Resolve(string publicId, string systemId, string baseUri) => throw new NotSupportedException("Blocking call.");

        public async ValueTask<Stream> ResolveAsync(string publicId, string systemId, string baseUri, CancellationToken cancellationToken)
        {
            await Task.Yield();
            return new FeedStream().Send(Samples.External[systemId]).End();
        }
    }
}
