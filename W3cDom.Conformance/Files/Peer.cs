using System.ComponentModel;
using System.Diagnostics;
using W3cDom.Conformance.Cli;

namespace W3cDom.Conformance.Files;

/// <summary>Runs a program that we compare ourselves with. Skips the calling test when that is not installed.</summary>
internal static class Peer
{
    public static ToolRun Xmllint(params string[] args) => Run(new("xmllint", ["--nonet", .. args]));

    public static ToolRun Java(string folder, params string[] args) =>
        Run(new("java", ["-XX:TieredStopAtLevel=1", .. args]) { WorkingDirectory = folder });

    /// <summary>The class path of some of Debian's Java libraries.</summary>
    public static string Jars(params string[] names)
    {
        string[] paths = [.. names.Select(name => $"/usr/share/java/{name}.jar")];
        return paths.FirstOrDefault(path => !File.Exists(path)) is { } missing
            ? throw new AssertInconclusiveException($"This test needs {missing}.")
            : string.Join(Path.PathSeparator, paths);
    }

    private static ToolRun Run(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        using var process = new Process { StartInfo = start };
        try
        {
            process.Start();
        }
        catch (Win32Exception)
        {
            Assert.Inconclusive($"Install {start.FileName} to run this test.");
        }

        Task<string> error = process.StandardError.ReadToEndAsync();
        using var output = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        return new ToolRun(process.ExitCode, output.ToArray(), error.Result);
    }
}
