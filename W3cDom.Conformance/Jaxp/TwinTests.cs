using System.ComponentModel;
using System.Diagnostics;
using W3cDom.Conformance.Cli;
using W3cDom.Conformance.Docs;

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
        string[] arguments = ["-XX:TieredStopAtLevel=1", Path.Combine(Folder, "RunTwins.java"), .. JavaFiles];
        var start = new ProcessStartInfo("java", arguments) { WorkingDirectory = scratch.Root, RedirectStandardError = true };
        try
        {
            using Process java = Process.Start(start);
            string errors = java.StandardError.ReadToEnd();
            java.WaitForExit();
            Assert.AreEqual(0, java.ExitCode, errors);
        }
        catch (Win32Exception)
        {
            Assert.Inconclusive("This test needs a JDK.");
        }

        string OutputOf(string name) => File.ReadAllText(Path.Combine(scratch.Root, "printed", name)).ReplaceLineEndings("\n");
        return Names.ToDictionary(name => name, OutputOf);
    }
}
