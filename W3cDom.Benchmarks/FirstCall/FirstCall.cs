using System.Diagnostics;
using System.Globalization;
using static System.FormattableString;

namespace W3cDom.Benchmarks;

/// <summary>
/// The first use in a new process, with the library as its package installs it. This packs the checkout, builds <see cref="Probe"/> as a
/// new console project with no settings, and starts that with each library in turn.
/// </summary>
internal static class FirstCall
{
    private const int Rounds = 15;

    private static readonly string[] Libraries = ["W3cDom", "XmlDocument", "XDocument"];

    public static void Print(Sample[] samples)
    {
        string work = Directory.CreateTempSubdirectory().FullName;
        try
        {
            BuildProbe(work);
            string times = string.Join(" | ", Libraries.Select(library => $"{library}, ms"));
            Console.WriteLine($"| File | kB | {times} | Times as fast | The same, saving to a new file |");
            Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
            foreach (Sample sample in samples.Append(Sample.Small).OrderBy(sample => sample.Bytes.Length))
            {
                PrintRow(work, sample);
            }
        }
        finally
        {
            Directory.Delete(work, recursive: true);
        }
    }

    private static void BuildProbe(string work)
    {
        string checkout = Path.GetFullPath(Path.Join(AppContext.BaseDirectory, "../../../.."));
        string feed = Path.Join(work, "feed");
        Dotnet(checkout, "pack", "W3cDom.Abstractions", "--output", feed);
        Dotnet(checkout, "pack", "W3cDom.Implementation", "--output", feed);

        Dotnet(work, "new", "console", "--output", "probe", "--no-restore");
        File.Copy(Path.Join(checkout, "W3cDom.Benchmarks/FirstCall/Probe.cs"), Path.Join(work, "probe/Probe.cs"));
        File.WriteAllText(Path.Join(work, "probe/Program.cs"), "W3cDom.Benchmarks.Probe.Run(args[0], args[1], args[2], args[3]);");
        Dotnet(work, "add", "probe", "package", "W3cDom.Implementation", "--version", DOMImplementation.Version, "--no-restore");

        // A package cache of its own, so that an earlier build of the same version cannot stand in.
        string cache = Path.Join(work, "cache");
        Dotnet(
            work, "build", "probe", "--output", "built", $"-p:RestoreAdditionalProjectSources={feed}", $"-p:RestorePackagesPath={cache}");

        // The compiler's servers would go on working beside the first rounds.
        Dotnet(work, "build-server", "shutdown");
    }

    private static void PrintRow(string work, Sample sample)
    {
        File.WriteAllBytes(Path.Join(work, "input.xml"), sample.Bytes);
        string attribute = sample.Query.Attribute.LocalName;
        double[][] toNew = [.. Enumerable.Range(0, Rounds).Select(_ => Round(work, attribute, toNewFile: true))];
        double[][] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => Round(work, attribute, toNewFile: false))];
        IEnumerable<string> times = Libraries.Select((_, i) => Invariant($"{Measure.Median(rounds.Select(round => round[i])):F1}"));
        string ratios = Invariant($"**{Measure.Lead(rounds):F2}** | **{Measure.Lead(toNew):F2}**");
        Console.WriteLine(Invariant($"| {sample.Name} | {sample.Bytes.Length / 1000.0:N0} | {string.Join(" | ", times)} | {ratios} |"));
    }

    private static double[] Round(string work, string attribute, bool toNewFile)
    {
        foreach (string library in toNewFile ? Libraries : [])
        {
            File.Delete(Path.Join(work, $"{library}.xml"));
        }

        string[][] printed =
            [.. Libraries.Select(library => Dotnet(work, "built/probe.dll", library, "input.xml", attribute, $"{library}.xml").Split('\n'))];
        return printed.All(lines => lines[1] == printed[0][1])
            ? [.. printed.Select(lines => TimeSpan.FromTicks(long.Parse(lines[0], CultureInfo.InvariantCulture)).TotalMilliseconds)]
            : throw new InvalidOperationException("The libraries find different numbers of elements.");
    }

    private static string Dotnet(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
        using Process process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"dotnet {arguments[0]} failed:\n{output}");
    }
}
