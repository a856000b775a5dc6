using System.ComponentModel;
using System.Diagnostics;
using W3cDom.Conformance.Docs;

namespace W3cDom.Conformance.Events;

/// <summary>Holds this library and Xerces to edits.txt, which has the mutation events of each kind of edit.</summary>
[TestClass]
public sealed class EditTableTests
{
    private const string XercesJar = "/usr/share/java/xercesImpl.jar";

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

    private static string[] RunXerces(string[] arguments)
    {
        if (!File.Exists(XercesJar))
        {
            Assert.Inconclusive($"This test needs {XercesJar}.");
        }

        var start = new ProcessStartInfo("java", ["-XX:TieredStopAtLevel=1", "-cp", XercesJar, "Scene.java", .. arguments])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
        };
        try
        {
            using Process java = Process.Start(start);
            return java.StandardOutput.ReadToEnd().Split(Environment.NewLine)[..^1];
        }
        catch (Win32Exception)
        {
            throw new AssertInconclusiveException("This test needs a JDK.");
        }
    }
}
