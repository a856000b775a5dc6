namespace W3cDom.Conformance.Selectors;

/// <summary>Sizes at which recursion would overflow the stack, and a matcher that remembers nothing would not finish.</summary>
[TestClass]
public class LargeSelectorTests
{
    private const int Size = 100_000;

    [TestMethod]
    [DataRow("x a a a a a", 0)]
    [DataRow("x > a a > a a > a", 0)]
    [DataRow(":root a", Size - 1)]
    [DataRow(":has(a a x)", 0)]
    [DataRow(":has(:empty)", Size - 1)]
    [DataRow(":not(:not(:is(x a) a) a)", 1)]
    [DataRow(":lang(en)", 0)]
    public void ADeepTreeIsSearched(string selector, int count) => Assert.AreEqual(count, Deep(Size).QuerySelectorAll(selector).Length);

    [TestMethod]
    [DataRow("x ~ a ~ a + a ~ a", 0)]
    [DataRow("a:has(~ a ~ x)", 0)]
    [DataRow(":has(> x) > a", 0)]
    [DataRow("a:nth-child(even)", Size / 2)]
    [DataRow("a:nth-last-of-type(4n)", Size / 4)]
    [DataRow(":nth-last-child(odd of :nth-child(even))", Size / 4)]
    public void ALongListIsSearched(string selector, int count) => Assert.AreEqual(count, Wide(Size).QuerySelectorAll(selector).Length);

    [TestMethod]
    [DataRow("a ")]
    [DataRow("a>")]
    public void ALongSelectorIsMatched(string part)
    {
        IDocument document = Deep(Size);
        IElement leaf = document.QuerySelector(":empty");
        Assert.IsTrue(leaf.Matches(Repeat(part, Size - 1) + "a"));
        Assert.IsFalse(leaf.Matches(Repeat(part, Size) + "a"));
        Assert.IsTrue(document.DocumentElement.Matches($":has({Repeat(part, Size - 2)}a)"));
    }

    [TestMethod]
    [DataRow(":is(", " *)")]
    [DataRow(":is(", " ~ *)")]
    [DataRow(":nth-child(n of ", ")")]
    [DataRow(":not(", ")")]
    public void NestingIsAllowedUpToItsLimit(string open, string close)
    {
        string Nested(int depth) => Repeat(open, depth) + "x" + Repeat(close, depth);
        Assert.IsEmpty(Deep(200).QuerySelectorAll(Nested(100)));
        Assert.IsEmpty(Wide(200).QuerySelectorAll(Nested(100)));

        DOMException error = Assert.Throws<DOMException>(() => Wide(1).QuerySelector(Nested(Size)));
        Assert.Contains($"at character {(100 * open.Length) + 2}: brackets may nest only 100 deep", error.Message);
        Assert.IsLessThan(250, error.Message.Length);
    }

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static IDocument Wide(int size) => DOMParser.Parse($"<r>{Repeat("<a/>", size)}</r>");

    private static IDocument Deep(int size) =>
        DOMParser.Parse(Repeat("<a>", size) + Repeat("</a>", size), new ParseOptions { MaxDepth = size });
}
