using W3cDom.Conformance.Docs;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.Events;

/// <summary>Holds this library and Xerces to edits.txt, which has the mutation events of each kind of edit.</summary>
[TestClass]
public sealed class EditTableTests
{
    private static readonly string Folder = Repository.PathOf("W3cDom.Conformance/Events");
    private static readonly string[][] Table =
        [.. File.ReadAllText(Path.Combine(Folder, "edits.txt")).ReplaceLineEndings("\n").Split("\n\n").Skip(1).Select(Lines)];

    public static IEnumerable<(string Script, string Expected)> Edits => Table.Select(row => (row[0], Events(row[1])));

    [TestMethod]
    [DynamicData(nameof(Edits))]
    public void AnEditCausesItsEvents(string script, string expected) => Assert.AreEqual(expected, new Scene().Run(script));

    [TestMethod]
    public void XercesDiffersOnlyWhereTheTableSaysSo()
    {
        string[] scripts = [.. Table.Select(row => row[0])];
        string[] answers = RunXerces([Scene.Xml, string.Join(' ', Scene.Types), .. scripts]);
        Assert.AreSequenceEqual(Table.Select(row => Events(row[^1])), answers);
    }

    private static string[] Lines(string row) => row.TrimEnd('\n').Split('\n');

    private static string Events(string line) => line.Split(": ", 2)[1].Replace("nothing", null);

    private static string[] RunXerces(string[] arguments) =>
        Peer.Java(Folder, ["-cp", Peer.Jars("xercesImpl"), "Scene.java", .. arguments]).Exits(0).Output.Split(Environment.NewLine)[..^1];
}
