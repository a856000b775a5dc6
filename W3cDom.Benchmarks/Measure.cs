using System.Diagnostics;

namespace W3cDom.Benchmarks;

/// <summary>The stopwatch and the scales of the short modes.</summary>
internal static class Measure
{
    /// <summary>The mean seconds for a call, over at least this long. Collections on the way count.</summary>
    /// <param name="garbage">
    /// How many bytes to throw away first. From a freshly collected heap, the next collection always falls at the same point of
    /// a call, when little or much of a document is alive. That luck alone can halve or double a time, so rounds vary this.
    /// </param>
    public static double Seconds(Func<object> work, double atLeast, int garbage = 0)
    {
        GC.Collect();
        for (int i = 0; i < garbage; i += 4096)
        {
            GC.KeepAlive(new byte[4096]);
        }

        long start = Stopwatch.GetTimestamp();
        int calls = 0;
        double elapsed;
        do
        {
            GC.KeepAlive(work());
            calls++;
        }
        while ((elapsed = Stopwatch.GetElapsedTime(start).TotalSeconds) < atLeast);
        return elapsed / calls;
    }

    /// <summary>The bytes that one result keeps alive after a full collection.</summary>
    public static double BytesHeld(Func<object> make, int copies)
    {
        // The first call fills pools and static tables, which all documents share.
        Seconds(make, 0);
        long before = GC.GetTotalMemory(forceFullCollection: true);
        object[] held = [.. Enumerable.Range(0, copies).Select(_ => make())];
        long after = GC.GetTotalMemory(forceFullCollection: true);
        GC.KeepAlive(held);
        return (after - before) / (double)copies;
    }

    /// <summary>How many times as fast W3cDom is as its best peer. Each round has W3cDom's time first, and then the peers'.</summary>
    public static double Lead(double[][] rounds) =>
        Enumerable.Range(1, rounds[0].Length - 1).Min(peer => Median(rounds.Select(round => round[peer] / round[0])));

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }
}
