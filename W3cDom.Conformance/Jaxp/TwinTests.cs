using W3cDom.Conformance.Cli;
using W3cDom.Conformance.Docs;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.Jaxp;

/// <summary>Each program under <c>Twins</c> is written in Java and in C#, and both must print the same.</summary>
[TestClass]
[DoNotParallelize]
public sealed class TwinTests
{
    private const string Usings = "using W3cDom.Jaxp; ";

    private static readonly string Folder = Repository.PathOf("W3cDom.Conformance/Jaxp");
    private static readonly string[] JavaFiles = Directory.GetFiles(Path.Combine(Folder, "Twins"), "*.java", SearchOption.AllDirectories);
    private static readonly Lazy<Dictionary<string, string>> JavaOutput = new(RunAllInJava);

    public static IEnumerable<string> Names => JavaFiles.Select(Path.GetFileNameWithoutExtension).Order();

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void PrintsWhatTheJdkPrints(string name)
    {
        string path = Path.ChangeExtension(JavaFiles.Single(file => Path.GetFileNameWithoutExtension(file) == name), ".cs");
        string printed = SampleProgram.Run(SampleProgram.Compile(path, Usings + File.ReadAllText(path)));
        Assert.AreEqual(JavaOutput.Value[name], printed);
    }

    // One compiler and one virtual machine serve all, as each takes a second to start.
    private static Dictionary<string, string> RunAllInJava()
    {
        using var scratch = new ScratchFolder();
        Peer.Java(scratch.Root, [Path.Combine(Folder, "RunTwins.java"), .. JavaFiles]).Exits(0);

        string OutputOf(string name) => File.ReadAllText(Path.Combine(scratch.Root, "printed", name)).ReplaceLineEndings("\n");
        return Names.ToDictionary(name => name, OutputOf);
    }
}
