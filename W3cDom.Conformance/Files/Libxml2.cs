using System.ComponentModel;
using System.Diagnostics;
using W3cDom.Conformance.Cli;

namespace W3cDom.Conformance.Files;

/// <summary>Runs a program of libxml2, as a peer. Skips the calling test when that is not installed.</summary>
internal static class Libxml2
{
    public static ToolRun Run(string program, params string[] args)
    {
        using var process = new Process { StartInfo = new(program, args) { RedirectStandardOutput = true, RedirectStandardError = true } };
        try
        {
            process.Start();
        }
        catch (Win32Exception)
        {
            Assert.Inconclusive($"Install {program} to run this test.");
        }

        Task<string> error = process.StandardError.ReadToEndAsync();
        using var output = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        return new ToolRun(process.ExitCode, output.ToArray(), error.Result);
    }
}
