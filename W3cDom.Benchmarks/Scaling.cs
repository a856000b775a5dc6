using static System.FormattableString;

namespace W3cDom.Benchmarks;

/// <summary>Shows whether time and memory grow linearly: if they do, each column is level.</summary>
internal static class Scaling
{
    public static void Print()
    {
        Console.WriteLine(
            "| Document | Parse, ms/MB | Save, ms/MB | Pull-read, ms/MB | Parse and read everything, ms/MB "
            + "| Memory after parsing, MB/MB | Once everything is read, MB/MB |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
        Contender ours = Contender.Ours;
        foreach (int megabytes in (int[])[25, 50, 100, 250])
        {
            byte[] xml = Sample.Generate(megabytes * 1_000_000);
            double Time(Func<object> work) =>
                Measure.Median(Enumerable.Range(0, 3).Select(_ => Measure.Seconds(work, 1))) * 1000 / megabytes;
            double Memory(Func<object> make) => Measure.BytesHeld(make, 1) / xml.Length;
            double[] cells =
            [
                Time(() => ours.Parse(xml)),
                Time(Saver(ours.Parse(xml))),
                Time(() => ours.Pull(xml)),
                Time(() => ours.ParseAndReadAll(xml)),
                Memory(() => ours.Parse(xml)),
                Memory(() => ours.ParseAndReadAll(xml)),
            ];
            Console.WriteLine($"| {megabytes} MB |{string.Concat(cells.Select(cell => Invariant($" {cell:F2} |")))}");
        }
    }

    private static Func<object> Saver(object document) => () =>
    {
        Contender.Ours.Save(document, Stream.Null);
        return document;
    };
}
