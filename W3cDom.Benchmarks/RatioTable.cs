using System.Runtime.InteropServices;
using static System.FormattableString;

namespace W3cDom.Benchmarks;

/// <summary>The short mode: each job on each file, as a ratio to the better peer in the same run, in a Markdown table.</summary>
internal static class RatioTable
{
    private const int Rounds = 7;
    private const int GarbageStep = 7 << 20;
    private const double RoundSeconds = 0.25;
    private const double WarmUpSeconds = 0.3;

    public static void Print(Sample[] samples, string filter)
    {
        Console.WriteLine(
            $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, {Environment.ProcessorCount} cores. "
            + "Times are how many times as fast W3cDom is; memory is its share.\n");
        Console.WriteLine($"| Job | Geometric mean | {string.Join(" | ", samples.Select(sample => sample.Name))} |");
        Console.WriteLine($"| --- | --- |{string.Concat(samples.Select(_ => " --- |"))}");
        foreach (Job job in Job.All.Where(job => job.Name.Contains(filter, StringComparison.OrdinalIgnoreCase)))
        {
            Sample[] inputs = job.Own is null ? samples : [job.Own];
            WarmUp(job, inputs);
            PrintRow(
                job.Own is null ? job.Name : $"{job.Name}: {job.Own.Name}",
                [.. inputs.Select(sample => Speed(job, sample))],
                samples.Length,
                job.Own is null);
        }

        if ("memory".Contains(filter, StringComparison.OrdinalIgnoreCase))
        {
            Contender[] dom = [Contender.XmlDocument];
            PrintShares("Memory after parsing", samples, [.. dom, Contender.XDocument], (contender, xml) => contender.Parse(xml));
            PrintShares("Memory once everything is read", samples, dom, (contender, xml) => contender.ParseAndReadAll(xml));
            PrintShares("`KeepFormatting`: memory after parsing", samples, dom, (contender, xml) => contender.ParseToEdit(xml));
        }
    }

    // The JIT optimizes by what it has seen, so it sees every file before any is timed.
    private static void WarmUp(Job job, Sample[] samples)
    {
        foreach (Contender contender in job.Peers.Prepend(Contender.Ours))
        {
            Func<object>[] works = [.. samples.Select(sample => job.Prepare(contender, sample))];
            Measure.Seconds(() => Array.ConvertAll(works, work => work()), 5 * WarmUpSeconds);
        }
    }

    // The contenders take turns and each round gives one ratio, so that a busy spell on the machine falls on both sides of it.
    private static double Speed(Job job, Sample sample)
    {
        Contender[] contenders = [Contender.Ours, .. job.Peers];
        double length = sample.Bytes.Length is > 0 and < 500_000 ? RoundSeconds / 3 : RoundSeconds;
        double[] Round(int round) =>
            [.. contenders.Select(contender => Measure.Seconds(job.Prepare(contender, sample), length, round * GarbageStep))];
        double[][] rounds = [.. Enumerable.Range(0, Rounds).Select(Round)];
        IEnumerable<string> times = contenders.Select((_, i) => Invariant($"{Measure.Median(rounds.Select(round => round[i])) * 1e6:N1}"));
        Console.Error.WriteLine($"  {job.Name}, {sample.Name}: {string.Join(" / ", times)} µs");
        return Measure.Lead(rounds);
    }

    private static void PrintShares(string name, Sample[] samples, Contender[] peers, Func<Contender, byte[], object> make) =>
        PrintRow(name, [.. samples.Select(sample => Share(peers, contender => make(contender, sample.Bytes)))], samples.Length);

    private static double Share(Contender[] peers, Func<Contender, object> make) =>
        Measure.BytesHeld(() => make(Contender.Ours), 8) / peers.Min(peer => Measure.BytesHeld(() => make(peer), 8));

    private static void PrintRow(string name, double[] ratios, int columns, bool perFile = true)
    {
        IEnumerable<string> cells = perFile ? ratios.Select(ratio => Invariant($" {ratio:F2} |")) : Enumerable.Repeat(" |", columns);
        Console.WriteLine(Invariant($"| {name} | **{Math.Exp(ratios.Average(Math.Log)):F2}** |{string.Concat(cells)}"));
    }
}
