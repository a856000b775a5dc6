using System.Text;
using W3cDom.Level3;
using W3cDom.Ranges;
using static System.FormattableString;

namespace W3cDom.Benchmarks;

/// <summary>
/// Awkward inputs and loops at two sizes. Four times the size takes about 4 times as long if the cost is linear, and 16 if it is
/// quadratic.
/// </summary>
internal static class Shapes
{
    private const int Small = 25_000;

    private static readonly ParseOptions Roomy = new() { MaxDepth = int.MaxValue };

    private static readonly (string Name, Func<int, string> Xml, Func<byte[], object> Work)[] All =
    [
        ("Attributes on one element: parse, copy by name, save", n => $"<r{Join(n, i => $" a{i}='1'")}/>", CopyAttributes),
        ("Namespaces in scope: parse and save",
            n => $"<r{Join(n, i => $" xmlns:p{i}='urn:{i}'")}>{Join(n, i => $"<p{i}:k/>")}</r>",
            xml => Parse(xml).ToString()!),
        ("Distinct names that differ only at their ends", n => $"<r>{Join(n, i => $"<{new string('n', 40)}{i}/>")}</r>", Parse),
        ("Depth: parse, search, clone, import, save", n => Join(n, _ => "<k>") + Join(n, _ => "</k>"), WorkDeep),
        ("One long attribute value in reads of 1 byte", n => $"<r a='{new string('>', 10 * n)}'/>", Trickle),
        ("One long comment in reads of 1 byte", n => $"<r><!--{Join(5 * n, _ => "->")}--></r>", Trickle),
        ("A repair in every word",
            n => $"<r a='{Join(n, _ => "a&b\u0001 ")}'>{Join(n, _ => "a&b\u0001</x>")}</r>",
            xml => DOMParser.Parse(xml, new ParseOptions { Recover = true })),
        ("Indexed loop over children, backwards, removing every other", Flat, RemoveEveryOther),
        ("Moving children between the ends of a list, asking for their neighbours", Flat, xml => Rotate(xml)),
        ("Removing Item(0) of a new search until it is empty", Flat, RemoveFirstHits),
        ("Indexed loop over a search, editing each hit and finding it by ID", Flat, EditHits),
        ("Finding a template by ID, appending a clone, changing its ID", Flat, CloneTemplate),
        ("Reading 40 live lists after each append", Flat, xml => ReadManyLists(xml)),
        ("Sorting shuffled siblings by `CompareDocumentPosition`", Flat, SortSiblings),
        ("`NormalizeDocument` on attributes that need prefixes", Flat, NormalizeAttributes),
        ("`AppendData` in a loop", Flat, AppendPieces),
        ("Making a range at each child, inserting there, dropping it", Flat, InsertByRanges),
        ("Walking one range along the children, with edits", Flat, xml => WalkRange(xml)),
    ];

    public static void Print(string part)
    {
        Console.WriteLine(Invariant($"| Shape | {Small:N0}, ms | {4 * Small:N0}, ms | Ratio |"));
        Console.WriteLine("| --- | --- | --- | --- |");
        foreach ((string name, Func<int, string> generate, Func<byte[], object> work) in All.Where(shape => shape.Name.Contains(part)))
        {
            double Time(int size)
            {
                byte[] xml = Encoding.UTF8.GetBytes(generate(size));
                return 1000 * Measure.Median(Enumerable.Range(0, 3).Select(_ => Measure.Seconds(() => work(xml), 0.3)));
            }

            (double large, double small) = (Time(4 * Small), Time(Small));
            Console.WriteLine(Invariant($"| {name} | {small:F1} | {large:F1} | {large / small:F1} |"));
        }
    }

    private static string Join(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));

    private static string Flat(int n) => $"<r>{Join(n, _ => "<z/>")}{Join(n, _ => "<k/>")}</r>";

    private static IDocument Parse(byte[] xml) => DOMParser.Parse(xml, Roomy);

    private static IDocument Trickle(byte[] xml) => DOMParser.Load(new OneByteStream(xml));

    private static string CopyAttributes(byte[] xml)
    {
        IDocument document = Parse(xml);
        IElement copy = document.CreateElement("copy");
        foreach (INode attribute in document.DocumentElement!.Attributes!)
        {
            copy.SetAttribute(attribute.NodeName, document.DocumentElement.GetAttribute(attribute.NodeName));
        }

        return copy.ToString()!;
    }

    private static string WorkDeep(byte[] xml)
    {
        IDocument document = Parse(xml);
        return document.GetElementsByTagName("k").Length + document.ImportNode(document.DocumentElement!.CloneNode(true), true).ToString();
    }

    private static IElement RemoveEveryOther(byte[] xml)
    {
        IElement root = Parse(xml).DocumentElement!;
        for (int i = root.ChildNodes.Length - 1; i >= 0; i -= 2)
        {
            root.RemoveChild(root.ChildNodes.Item(i)!);
        }

        return root;
    }

    private static int Rotate(byte[] xml)
    {
        IElement root = Parse(xml).DocumentElement!;
        int count = root.ChildNodes.Length;
        int neighbours = 0;
        for (int i = 0; i < count; i++)
        {
            root.AppendChild(root.FirstChild!);
        }

        for (int i = 0; i < count; i++)
        {
            neighbours += root.AppendChild(root.FirstChild!).PreviousSibling is null ? 0 : 1;
            neighbours += root.InsertBefore(root.LastChild!, root.FirstChild).NextSibling is null ? 0 : 1;
        }

        return neighbours;
    }

    private static IDocument RemoveFirstHits(byte[] xml)
    {
        IDocument document = Parse(xml);
        while (document.GetElementsByTagName("k").Length > 0)
        {
            INode hit = document.GetElementsByTagName("k").Item(0)!;
            hit.ParentNode!.RemoveChild(hit);
        }

        return document;
    }

    private static IDocument EditHits(byte[] xml)
    {
        IDocument document = Parse(xml);
        INodeList hits = document.GetElementsByTagName("k");
        for (int i = 0; i < hits.Length; i++)
        {
            ((IElement)hits.Item(i)!).SetAttribute("xml:id", Invariant($"i{i}"));
            document.GetElementById(Invariant($"i{i}"))!.AppendChild(document.CreateElement("child")).AppendChild(
                document.CreateTextNode("text"));
        }

        return document;
    }

    private static IDocument CloneTemplate(byte[] xml)
    {
        IDocument document = DOMParser.Parse("<r><k xml:id='template'><v/></k></r>");
        for (int i = 0; i < SizeOf(xml); i++)
        {
            var clone = (IElement)document.DocumentElement!.AppendChild(document.GetElementById("template")!.CloneNode(true));
            clone.SetAttribute("xml:id", Invariant($"i{i}"));
        }

        return document;
    }

    private static long ReadManyLists(byte[] xml)
    {
        IDocument document = DOMParser.Parse("<r/>");
        string[] names = [.. Enumerable.Range(0, 40).Select(i => Invariant($"n{i}"))];
        INodeList[] lists = [.. names.Select(document.GetElementsByTagName)];
        long total = 0;
        for (int i = 0; i < SizeOf(xml); i++)
        {
            document.DocumentElement!.AppendChild(document.CreateElement(names[i % names.Length]));
            total += lists.Sum(list => list.Length);
        }

        return total;
    }

    private static INode[] SortSiblings(byte[] xml)
    {
        INode[] siblings = [.. Parse(xml).DocumentElement!.ChildNodes];
        new Random(1).Shuffle(siblings);
        Array.Sort(siblings, (x, y) => x == y ? 0 : x.CompareDocumentPosition(y).HasFlag(DocumentPosition.Following) ? -1 : 1);
        return siblings;
    }

    private static IDocument NormalizeAttributes(byte[] xml)
    {
        IDocument document = DOMParser.Parse("<r/>");
        for (int i = 0; i < SizeOf(xml); i++)
        {
            document.DocumentElement!.SetAttributeNS(Invariant($"urn:{i}"), "a", "1");
        }

        document.NormalizeDocument();
        return document;
    }

    private static string AppendPieces(byte[] xml)
    {
        IText text = DOMParser.Parse("<r/>").CreateTextNode(string.Empty);
        for (int i = 0; i < SizeOf(xml); i++)
        {
            text.AppendData("one more piece of text, ");
        }

        return text.Data;
    }

    private static IDocument InsertByRanges(byte[] xml)
    {
        IDocument document = Parse(xml);
        INode root = document.DocumentElement!;
        for (int i = 0; i < root.ChildNodes.Length; i += 2)
        {
            IRange range = document.CreateRange();
            range.SetStart(root, i);
            range.InsertNode(document.CreateElement("x"));
        }

        return document;
    }

    private static long WalkRange(byte[] xml)
    {
        IDocument document = Parse(xml);
        IRange range = document.CreateRange();
        long total = 0;
        for (INode? child = document.DocumentElement!.FirstChild; child is not null; child = child.NextSibling)
        {
            range.SelectNode(child);
            total += range.StartOffset;
            child.ParentNode!.InsertBefore(document.CreateComment("c"), child);
        }

        return total;
    }

    // The size that Flat was given, for the loops that build their own trees.
    private static int SizeOf(byte[] flat) => flat.Length / "<z/><k/>".Length;

    private sealed class OneByteStream(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer) => base.Read(buffer[..1]);
    }
}
