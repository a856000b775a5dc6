namespace W3cDom.Conformance.DomSuite;

[TestClass]
public sealed class Level2EventsTests
{
    // The feature that each test needs which this library does not pass. spec/conformance.md says why.
    private static readonly Dictionary<string, string> KnownMisses = new()
    {
        ["createEvent03"] = "UIEvents",
        ["createEvent04"] = "MouseEvents",
        ["createEvent05"] = "HTMLEvents",
        ["dispatchEvent04"] = "UIEvents",
        ["dispatchEvent05"] = "MouseEvents",
        ["dispatchEvent06"] = "HTMLEvents",
    };

    private static readonly string[] WithoutAssertions = ["DocumentEventCast01", "EventTargetCast01"];

    public static IEnumerable<TestDataRow<string>> Cases => Suite.Level2Events.Cases();

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void Passes(string name)
    {
        string lacking = Suite.Level2Events.FeaturesOf(name).FirstOrDefault(feature => !DOMImplementation.HasFeature(feature, "2.0"));
        Assert.AreEqual(KnownMisses.GetValueOrDefault(name), lacking, "Count the misses in spec/conformance.md and .ci/run.");
        if (lacking is not null)
        {
            Assert.Inconclusive($"A known miss, explained in spec/conformance.md: the test needs {lacking}.");
        }

        int assertions = Suite.Level2Events.Run(name, TestContext);
        Assert.AreEqual(WithoutAssertions.Contains(name), assertions == 0, "spec/conformance.md counts these passes apart.");
    }
}
