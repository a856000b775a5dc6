using System.ComponentModel;
using System.Diagnostics;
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

    private static byte[] Xmllint(string path)
    {
        using var process = new Process { StartInfo = new("xmllint", ["--nonet", "--nowarning", "--c14n", path]) { RedirectStandardOutput = true } };
        try
        {
            process.Start();
        }
        catch (Win32Exception)
        {
            Assert.Inconclusive("Install xmllint to run this test.");
        }

        using var output = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        Assert.AreEqual(0, process.ExitCode);
        return output.ToArray();
    }

    private static void AssertSameBytes(byte[] expected, byte[] actual) =>
        Assert.IsTrue(expected.AsSpan().SequenceEqual(actual), $"They differ from byte {expected.AsSpan().CommonPrefixLength(actual)} on.");
}
