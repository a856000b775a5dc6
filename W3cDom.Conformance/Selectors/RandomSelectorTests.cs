using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using W3cDom.Interop;

namespace W3cDom.Conformance.Selectors;

[TestClass]
public partial class RandomSelectorTests
{
    private static readonly string[] Seeds =
    [
        "r > a.x#i + b ~ *|c, |a",
        "[k], [p|k ~= 'a\\62 c' i], [*|k|=x s]",
        "a:not(.x, :is(b > c, :nope)):where([k$=\"y\"])",
        ":has(> a + b, ~ c d):nth-last-child(-2n + 3 of a, .x)",
        "/* c */ \\000061:nth-of-type(n- 1):lang(en, '*-GB')::before",
        ":root :only-child:dir(ltr), :host(a)::part(b c)",
    ];

    private static readonly (string Css, string Axis)[] Combinators =
        [(" ", "descendant::*"), (">", "*"), ("+", "following-sibling::*[1]"), ("~", "following-sibling::*")];

    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    public void AMutatedSelectorIsMatchedOrRefusedWithItsPlace(int seed)
    {
        var random = new Random(seed);
        IDocument document = DOMParser.Parse("<r><a class='x' id='i' k='y'/><b xml:lang='en'><c/></b><c/></r>");
        Dictionary<string, string> prefixes = new() { ["p"] = "urn:p" };
        int accepted = 0;
        for (int i = 0; i < 4000; i++)
        {
            string selector = Mutate(Seeds[i % Seeds.Length], random);
            try
            {
                IElement[] found = [.. document.QuerySelectorAll(selector, prefixes)];
                IElement[] matching = [.. document.DescendantElements().Where(element => element.Matches(selector, prefixes))];
                Assert.IsTrue(selector.Contains('&') || found.SequenceEqual(matching), selector);
                accepted++;
            }
            catch (DOMException error) when (error.Code == DOMExceptionCode.Syntax)
            {
                int place = int.Parse(Place().Match(error.Message).Groups[1].Value, CultureInfo.InvariantCulture);
                Assert.IsInRange(1, selector.Length + 1, place, selector);
                Assert.DoesNotContain(char.IsControl, error.Message, selector);
            }
        }

        Assert.IsInRange(400, 3600, accepted);
    }

    // The trees are large enough for the matcher to remember outcomes and to number siblings.
    [TestMethod]
    [DataRow(1, 2)]
    [DataRow(2, 5)]
    [DataRow(3, 40)]
    public void ARandomSelectorFindsWhatItsXPathFinds(int seed, int width)
    {
        var random = new Random(seed);
        IDocument document = DOMParser.Parse("<a/>");
        List<IElement> elements = [document.DocumentElement];
        for (int i = 0; i < 120; i++)
        {
            IElement parent = elements[Math.Max(0, (i / width * width) - random.Next(2))];
            elements.Add((IElement)parent.AppendChild(document.CreateElement("aabbc"[random.Next(5)].ToString())));
        }

        int withResults = 0;
        for (int i = 0; i < 250; i++)
        {
            (string css, string xpath) = Chain(random, mayNest: true);
            INode[] expected = [.. document.SelectNodes($"descendant::*{xpath}")];
            CollectionAssert.AreEqual(expected, document.QuerySelectorAll($"*{css}").ToArray(), css);
            withResults += Math.Min(1, expected.Length);
        }

        Assert.IsGreaterThan(50, withResults);
    }

    private static (string Css, string XPath) Chain(Random random, bool mayNest)
    {
        (string css, string xpath) = (string.Empty, string.Empty);
        for (int steps = random.Next(1, mayNest ? 4 : 3); steps > 0; steps--)
        {
            (string combinator, string axis) = Combinators[random.Next(Combinators.Length)];
            (string compound, string predicate) = Compound(random, mayNest);
            css += combinator + compound;
            xpath += $"/{axis}[{predicate}]";
        }

        return (css, xpath);
    }

    private static (string Css, string XPath) Compound(Random random, bool mayNest)
    {
        char name = "abc"[random.Next(3)];
        (string css, string xpath) = mayNest ? Chain(random, mayNest: false) : default;
        return random.Next(mayNest ? 8 : 6) switch
        {
            0 => (":nth-child(3n+1)", "count(preceding-sibling::*) mod 3 = 0"),
            1 => ($"{name}:nth-last-of-type(odd)", $"self::{name} and count(following-sibling::{name}) mod 2 = 0"),
            2 => ($":nth-child(-n+2 of {name})", $"self::{name} and count(preceding-sibling::{name}) < 2"),
            6 => ($":has({css})", $".{xpath}"),
            7 => ($":not(:has({css}))", $"not(.{xpath})"),
            _ => ($"{name}", $"self::{name}"),
        };
    }

    private static string Mutate(string selector, Random random)
    {
        const string Alphabet = "()[]{}\\\"',:|*.#>+~-=&/ \n\r\0n1eé\uD83D";
        var text = new StringBuilder(selector);
        for (int edits = random.Next(1, 4); edits > 0 && text.Length > 0; edits--)
        {
            int at = random.Next(text.Length);
            string donor = Seeds[random.Next(Seeds.Length)];
            _ = random.Next(5) switch
            {
                0 => text.Remove(at, 1),
                1 => text.Remove(at, text.Length - at),
                2 => text.Insert(at, donor[random.Next(donor.Length)..]),
                _ => text.Insert(at, Alphabet[random.Next(Alphabet.Length)]),
            };
        }

        return text.ToString();
    }

    [GeneratedRegex(@"is not valid at character (\d+): ")]
    private static partial Regex Place();
}
