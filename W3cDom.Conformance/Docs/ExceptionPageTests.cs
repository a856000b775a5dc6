namespace W3cDom.Conformance.Docs;

/// <summary>Holds the page of exception codes to the enum and the library. <see cref="SampleTests"/> runs its calls.</summary>
[TestClass]
public class ExceptionPageTests
{
    private const string Name = "docs/lessons/exceptions.md";

    private static readonly string Library =
        string.Concat(Repository.Files("W3cDom.Implementation", "*.cs").Select(file => File.ReadAllText(Repository.PathOf(file))));

    public static IEnumerable<DOMExceptionCode> Codes => Enum.GetValues<DOMExceptionCode>();

    [TestMethod]
    [DynamicData(nameof(Codes))]
    public void ACodeHasACallThatRaisesItOrAReasonWhyNoneCan(DOMExceptionCode code)
    {
        string idlName = new DOMException(code, string.Empty).Message.Split(':')[0];
        string row = $"| {code:D} | `{idlName}` | `{code}` | ";
        string[] halves = File.ReadAllText(Repository.PathOf(Name)).Split("## Codes that no call raises");
        bool isRaised = Library.Contains($"{nameof(DOMExceptionCode)}.{code}", StringComparison.Ordinal);
        Assert.Contains(row, halves[isRaised ? 0 : 1]);
        Assert.DoesNotContain(row, halves[isRaised ? 1 : 0]);

        var page = MarkdownPage.Load(Name);
        IEnumerable<string> printed = page.Blocks.Where(block => block.IsCSharp).SelectMany(sample => page.OutputOf(sample).Split('\n'));
        Assert.AreEqual(isRaised, printed.Contains($"{code:D} {code}"), $"Whether a sample raises {code}.");
    }
}
