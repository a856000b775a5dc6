using System.Globalization;
using System.Text;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.Reading.Mutation;

/// <summary>Damages our samples at random. Set W3CDOM_MUTATIONS to the number of inputs for a longer run.</summary>
[TestClass]
public class MutationTests
{
    [TestMethod]
    public void DamagedInputIsReadOrRefusedTheSameWayEverywhereAndWhatIsReadCanBeSaved()
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("W3CDOM_MUTATIONS") ?? "15000", CultureInfo.InvariantCulture);
        var faults = new List<string>();
        int accepted = 0;
        for (int seed = 0; seed < count && faults.Count < 10; seed++)
        {
            var random = new Random(seed);
            byte[] input = Mutate(random);
            ParseOptions options = RandomOptions(random);
            try
            {
                accepted += Check(input, options, 1 + random.Next(9)) ? 1 : 0;
            }
            catch (Exception e)
            {
                faults.Add($"Seed {seed}: {Encoding.Latin1.GetString(input).Replace("\0", "\\0")}\n{e}");
            }
        }

        Assert.IsEmpty(faults, string.Join("\n\n", faults));
        Assert.IsInRange(count / 5, count * 4 / 5, accepted, "Both outcomes must be common, or the test proves little.");
    }

    internal static byte[] Mutate(Random random)
    {
        var bytes = new List<byte>(Samples.Documents[random.Next(Samples.Documents.Length)]);
        for (int edits = random.Next(4); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count);
            int length = Math.Min(1 + random.Next(random.Next(2) == 0 ? 3 : 30), bytes.Count - at);
            switch (random.Next(12))
            {
                case 0:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
                case 1:
                    bytes[at] = (byte)random.Next(256);
                    break;
                case 2 or 3 or 4:
                    bytes.RemoveRange(at, length);
                    break;
                case 5 or 6:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
                    break;
                default:
                    bytes.InsertRange(at, Samples.Pieces[random.Next(Samples.Pieces.Length)]);
                    break;
            }
        }

        return [.. bytes];
    }

    internal static ParseOptions RandomOptions(Random random) => new()
    {
        Recover = random.Next(2) == 0,
        NamespaceAware = random.Next(6) > 0,
        ExpandEntityReferences = random.Next(3) > 0,
        Coalescing = random.Next(5) == 0,
        IgnoreComments = random.Next(5) == 0,
        IgnoreElementContentWhitespace = random.Next(5) == 0,
        Whitespace = (WhitespaceMode)Math.Max(0, random.Next(8) - 5),
        HtmlEntities = random.Next(8) == 0,
        Validate = random.Next(5) == 0,
        ValidationHandler = _ => { },
        Resolver = random.Next(2) == 0 ? new MemoryResolver(Samples.External) : null,
        KeepPositions = true,
        KeepFormatting = random.Next(3) == 0,
    };

    // True if the input was accepted.
    private static bool Check(byte[] input, ParseOptions options, int readSize)
    {
        IDocument document;
        using var reader = new XmlPullReader(new TrickleStream(input, readSize), options);
        try
        {
            document = DOMParser.Parse(input, options);
        }
        catch (XmlParseException error)
        {
            XmlParseException pulled = Assert.ThrowsExactly<XmlParseException>(() => NodeEvents.Of(reader));
            Assert.AreEqual((error.Code, error.Message), (pulled.Code, pulled.Message));
            Assert.DoesNotContain(nameof(ParseOptions), error.Cause);
            return false;
        }

        // Saving comes first, so that it starts from untouched rows.
        using var saved = new MemoryStream();
        DOMSerializer.Save(document, saved);
        List<string> events = NodeEvents.Of(document, places: true);
        Assert.AreEqual(string.Join('\n', events), string.Join('\n', NodeEvents.Of(reader, places: true)));
        CollectionAssert.AreEquivalent(document.Diagnostics.ToList(), reader.Diagnostics.ToList());
        if (options.Recover)
        {
            ParseOptions strict = options with { Recover = false };
            bool wasRepaired = document.Diagnostics.Any(diagnostic => diagnostic.Kind == XmlDiagnosticKind.Repair);
            Assert.AreEqual(wasRepaired, !Parses(input, strict), "A repair is listed exactly when the input is ill-formed.");
        }

        var plain = new ParseOptions { NamespaceAware = options.NamespaceAware, Resolver = options.Resolver, HtmlEntities = options.HtmlEntities };
        IDocument reloaded = DOMParser.Parse(saved.ToArray(), plain);
        if (options is { Whitespace: WhitespaceMode.Keep, IgnoreComments: false, IgnoreElementContentWhitespace: false })
        {
            Assert.AreEqual(XmlSuite.ClarkForm.Of(document), XmlSuite.ClarkForm.Of(reloaded));
        }

        return true;
    }

    private static bool Parses(byte[] input, ParseOptions options)
    {
        try
        {
            return DOMParser.Parse(input, options) is not null;
        }
        catch (XmlParseException)
        {
            return false;
        }
    }
}
