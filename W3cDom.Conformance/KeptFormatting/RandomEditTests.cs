using System.Globalization;
using System.Text;
using W3cDom.Conformance.Reading.Mutation;
using W3cDom.Conformance.Tree;
using W3cDom.Level3;

namespace W3cDom.Conformance.KeptFormatting;

/// <summary>
/// Damaged samples that still load are edited at random. Saving must then do what the plain writer does: give text that reads the same,
/// or refuse. Set W3CDOM_MUTATIONS to the number of inputs for a longer run.
/// </summary>
[TestClass]
public sealed class RandomEditTests
{
    private static readonly string[] Values = [string.Empty, "x", "]]", ">", "\n", "\r", " a  b ", "'\"", "é茶", "2", "x2", "\u0085", "urn:a", "urn:b"];

    [TestMethod]
    public void TheOutputReadsBackAsTheTree()
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("W3CDOM_MUTATIONS") ?? "15000", CultureInfo.InvariantCulture);
        var faults = new List<string>();
        int compared = 0;
        for (int seed = 0; seed < count && faults.Count < 5; seed++)
        {
            var random = new Random(seed);
            byte[] input = MutationTests.Mutate(random);
            ParseOptions options = MutationTests.RandomOptions(random) with { KeepFormatting = true };
            try
            {
                compared += Check(input, options, random) ? 1 : 0;
            }
            catch (Exception e)
            {
                faults.Add($"Seed {seed}: {Encoding.Latin1.GetString(input).Replace("\0", "\\0")}\n{e}");
            }
        }

        Assert.IsEmpty(faults, string.Join("\n\n", faults));
        Assert.IsGreaterThan(count / 5, compared, "Many inputs must load and save, or the test proves little.");
    }

    private static bool Check(byte[] input, ParseOptions options, Random random)
    {
        IDocument document;
        byte[] plain;
        try
        {
            document = DOMParser.Parse(input, options);
            for (int edits = random.Next(5); edits > 0; edits--)
            {
                TryEdit(document, random);
            }

            plain = Kept.PlainBytes(document);
        }
        catch (Exception e) when (e is XmlParseException or XmlWriteException)
        {
            return false;
        }

        Kept.AssertMeansTheSame(plain, Kept.Bytes(document), options);
        return true;
    }

    private static void TryEdit(IDocument document, Random random)
    {
        INode[] nodes = [.. document.Descendants().SelectMany(node => (node.Attributes?.AsEnumerable() ?? []).Prepend(node))];
        INode node = nodes[random.Next(nodes.Length)];
        INode other = nodes[random.Next(nodes.Length)];
        string value = Values[random.Next(Values.Length)];
        Action[] edits =
        [
            () => node.NodeValue = value,
            () => node.NodeValue = node.NodeValue?.Insert(random.Next(node.NodeValue.Length + 1), value),
            () => node.TextContent = node.TextContent + value,
            () => (node == document.DocumentElement ? document.Doctype : node)?.Remove(),
            () => node.Before(other),
            () => node.AppendChild(other),
            () => node.After(other.CloneNode(random.Next(4) > 0)),
            () => node.Before(value),
            () => (node as IElement)?.SetAttribute("n", value),
            () => (node as IElement)?.SetAttributeNS(Dom.XmlnsUri, random.Next(2) == 0 ? "xmlns" : "xmlns:p", "urn:n"),
            () => (node as IElement)?.Add("p:new", "urn:b"),
            () => (node as IText)?.SplitText(node.NodeValue.Length / 2),
            () => document.RenameNode(node, "urn:b", "p:k"),
            () => document.XmlVersion = document.XmlVersion == "1.0" ? "1.1" : "1.0",
            () => document.XmlStandalone = !document.XmlStandalone,
            () => document.XmlDeclaration = new XmlDecl(document.XmlVersion, random.Next(2) == 0 ? "US-ASCII" : "UTF-16"),
            () => document.Doctype?.AddEntity(document.CreateInternalEntity("added", "v")),
            document.Normalize,
        ];
        try
        {
            edits[random.Next(edits.Length)]();
        }
        catch (DOMException)
        {
            // A refused call changes nothing.
        }
    }
}
