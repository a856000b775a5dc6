using W3cDom.Conformance.DomSuite.Language;

namespace W3cDom.Conformance.DomSuite;

[TestClass]
public sealed class Level3LoadSaveTests
{
    // How each test ends that this library does not pass. spec/load-save.md says why.
    private static readonly Dictionary<string, string> KnownMisses = new()
    {
        ["DOMBuilderTest5"] = "needs an HTTP server",
        ["SystemId2"] = "needs an HTTP server",
        ["writeToURI2"] = "needs an HTTP server",
        ["DOMImplementationLSTest1"] = "needs the feature \"LS-Async\"",
    };

    private static readonly string[] WithoutAssertions = [];

    public static IEnumerable<TestDataRow<string>> Cases => Suite.Level3LoadSave.Cases();

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void Passes(string name)
    {
        if (KnownMisses.TryGetValue(name, out string fault))
        {
            const string Recount = "A known miss passes. Count it in spec/load-save.md and .ci/run.";
            var miss = Assert.Throws<UnitTestAssertException>(() => Suite.Level3LoadSave.Execute(name, TestContext), Recount);
            Assert.Contains(fault, miss.Message);
            Assert.Inconclusive($"A known miss, explained in spec/load-save.md: {miss.Message}");
        }

        Execution run = Suite.Level3LoadSave.Execute(name, TestContext);
        Assert.AreEqual(WithoutAssertions.Contains(name), run.Assertions == 0, "spec/load-save.md counts these passes apart.");
        Assert.IsFalse(run.HasReturnedEarly, "spec/load-save.md says that no pass returns early.");
    }
}
