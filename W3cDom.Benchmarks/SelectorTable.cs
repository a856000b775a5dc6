using System.Runtime.InteropServices;
using AngleSharp.Xml.Parser;
using static System.FormattableString;
using Peer = AngleSharp.Dom;

namespace W3cDom.Benchmarks;

/// <summary>The selectors mode: each kind of selector on each file, as a ratio to AngleSharp in the same run.</summary>
internal static class SelectorTable
{
    private const int Rounds = 5;
    private const double RoundSeconds = 0.015;
    private const double WarmUpSeconds = 0.15;

    // E, P, K and V stand for names and a value from the file: see Words.
    private static readonly (Call Call, string Selector)[] Rows =
    [
        (Call.QuerySelectorAll, "*"),
        (Call.QuerySelectorAll, "E"),
        (Call.QuerySelectorAll, "#absent, .absent"),
        (Call.QuerySelectorAll, "E[K=\"V\"]"),
        (Call.QuerySelectorAll, "P > E"),
        (Call.QuerySelectorAll, ":root P E"),
        (Call.QuerySelectorAll, "E + *"),
        (Call.QuerySelectorAll, "E ~ E"),
        (Call.QuerySelectorAll, "E:nth-child(2n+1)"),
        (Call.QuerySelectorAll, ":is(P, E):not([K])"),
        (Call.QuerySelectorAll, "P:has(> E)"),
        (Call.QuerySelector, "P > E:last-child"),
        (Call.Matches, "P > E[K]"),
        (Call.Closest, "P"),
    ];

    private enum Call
    {
        QuerySelectorAll,
        QuerySelector,
        Matches,
        Closest,
    }

    /// <summary>False if the two libraries do not find the same elements.</summary>
    public static bool Print(Sample[] samples)
    {
        Pair[] pairs = [.. samples.Select(sample => new Pair(sample))];
        Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {Environment.ProcessorCount} cores. Times as fast.\n");
        Console.WriteLine($"| Call | Selector | Geometric mean | {string.Join(" | ", samples.Select(sample => sample.Name))} |");
        Console.WriteLine($"| --- | --- | --- |{string.Concat(samples.Select(_ => " --- |"))}");
        bool allAgree = true;
        foreach ((Call call, string selector) in Rows)
        {
            Race[] races = [.. pairs.Select(pair => pair.Prepare(call, selector))];
            Measure.Seconds(() => Array.ConvertAll(races, race => race.Ours()), WarmUpSeconds * 2);
            Measure.Seconds(() => Array.ConvertAll(races, race => race.Theirs()), WarmUpSeconds * 2);
            double[] ratios = [.. races.Select(Ratio)];
            string cells = string.Concat(ratios.Zip(races, (ratio, race) => race.Agree ? Invariant($" {ratio:F1} |") : " differs |"));
            Console.WriteLine(Invariant($"| `{call}` | `{selector}` | **{Math.Exp(ratios.Average(Math.Log)):F1}** |{cells}"));
            allAgree &= races.All(race => race.Agree);
        }

        return allAgree;
    }

    private static double Ratio(Race race) =>
        Measure.Median(Enumerable.Range(0, Rounds).Select(_ => Seconds(race.Theirs) / Seconds(race.Ours)));

    // Not Measure.Seconds, whose full collection of twelve trees before each round would take most of the run.
    private static double Seconds(Func<object> work)
    {
        var watch = System.Diagnostics.Stopwatch.StartNew();
        int calls = 0;
        for (; watch.Elapsed.TotalSeconds < RoundSeconds; calls++)
        {
            GC.KeepAlive(work());
        }

        return watch.Elapsed.TotalSeconds / calls;
    }

    private sealed record Race(Func<IEnumerable<IElement?>> Ours, Func<IEnumerable<Peer.IElement?>> Theirs, bool Agree);

    /// <summary>One file in both libraries.</summary>
    private sealed class Pair
    {
        private readonly IDocument ours;
        private readonly Peer.IDocument theirs;
        private readonly IElement[] ourElements;
        private readonly Peer.IElement[] theirElements;
        private readonly Dictionary<char, string> words;

        public Pair(Sample sample)
        {
            ours = DOMParser.Parse(sample.Bytes);
            ourElements = [.. ours.DescendantElements()];

            // AngleSharp gets the root as we write it, so that both trees have the same entities and default attributes.
            theirs = new XmlParser().ParseDocument(ours.DocumentElement!.OuterXml);
            theirElements = [.. theirs.All];
            words = Words([.. DOMParser.Parse(sample.Bytes).DescendantElements()]);
        }

        public Race Prepare(Call call, string pattern)
        {
            string selector = string.Concat(pattern.Select(c => words.GetValueOrDefault(c) ?? c.ToString()));
            Func<IEnumerable<IElement?>> ourWork = call switch
            {
                Call.QuerySelectorAll => () => ours.QuerySelectorAll(selector),
                Call.QuerySelector => () => [ours.QuerySelector(selector)],
                Call.Matches => () => Array.FindAll(ourElements, element => element.Matches(selector)),
                _ => () => Array.ConvertAll(ourElements, element => element.Closest(selector)),
            };
            Func<IEnumerable<Peer.IElement?>> theirWork = call switch
            {
                Call.QuerySelectorAll => () => theirs.QuerySelectorAll(selector),
                Call.QuerySelector => () => [theirs.QuerySelector(selector)],
                Call.Matches => () => Array.FindAll(theirElements, element => element.Matches(selector)),
                _ => () => Array.ConvertAll(theirElements, element => element.Closest(selector)),
            };
            return new Race(ourWork, theirWork, Numbers(ourWork(), ourElements).SequenceEqual(Numbers(theirWork(), theirElements)));
        }

        // The file's commonest element, and its commonest attribute without a prefix, with the parent and the value of their first use.
        private static Dictionary<char, string> Words(IElement[] elements)
        {
            IElement[] commonest = [.. elements.GroupBy(element => element.TagName).MaxBy(group => group.Count())!];
            IEnumerable<INode> attributes = commonest.SelectMany(element => element.Attributes!).Where(node => node.NamespaceURI is null);
            INode? attribute = attributes.GroupBy(node => node.NodeName).MaxBy(group => group.Count())?.First();
            string value = attribute?.NodeValue ?? "none";
            return new()
            {
                ['E'] = commonest[0].LocalName!,
                ['P'] = commonest[0].ParentNode!.LocalName ?? "*",
                ['K'] = attribute?.NodeName ?? "id",
                ['V'] = string.Concat(value.Select(c => c is '"' or '\\' or '\n' ? $"\\{(int)c:X} " : c.ToString())),
            };
        }

        private static IEnumerable<int> Numbers<T>(IEnumerable<T?> found, T[] all)
            where T : class
        {
            Dictionary<T, int> numbers = all.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
            return found.Select(element => element is null ? -1 : numbers[element]);
        }
    }
}
