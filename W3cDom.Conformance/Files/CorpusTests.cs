using W3cDom.Conformance.Cli;

namespace W3cDom.Conformance.Files;

/// <summary>Real documents come through a round trip unchanged, by our own judgement and by libxml2's.</summary>
[TestClass]
public class CorpusTests
{
    private static readonly OutsideFolder Corpus = new("W3CDOM_CORPUS");

    public static IEnumerable<string> Documents => Corpus.Names("*");

    [TestMethod]
    [DynamicData(nameof(Documents))]
    public void ARoundTripKeepsTheCanonicalForm(string name)
    {
        using var folder = new ScratchFolder();
        string path = Corpus.PathOf(name);
        AssertSameBytes(Canonical(path), Canonical(RoundTrip(path, folder)));
    }

    [TestMethod]
    [DynamicData(nameof(Documents))]
    public void TheCanonicalFormIsThatOfXmllintBeforeAndAfterARoundTrip(string name)
    {
        using var folder = new ScratchFolder();
        string path = Corpus.PathOf(name);
        byte[] expected = Xmllint(path);
        AssertSameBytes(expected, Canonical(path));
        AssertSameBytes(expected, Xmllint(RoundTrip(path, folder)));
    }

    private static string RoundTrip(string path, ScratchFolder folder)
    {
        string saved = folder.PathOf("saved.xml");
        DOMSerializer.Save(DOMParser.Load(path), saved);
        return saved;
    }

    private static byte[] Canonical(string path) => ToolRun.Of("format", "--canonical", path).Exits(0).Bytes;

    private static byte[] Xmllint(string path) => Peer.Xmllint("--nowarning", "--c14n", path).Exits(0).Bytes;

    private static void AssertSameBytes(byte[] expected, byte[] actual) =>
        Assert.IsTrue(expected.AsSpan().SequenceEqual(actual), $"They differ from byte {expected.AsSpan().CommonPrefixLength(actual)} on.");
}
