namespace W3cDom.Conformance.DomSuite;

[TestClass]
public sealed class Level2EventsTests
{
    // The feature that each test needs which this library does not pass. spec/conformance.md says why.
    private static readonly Dictionary<string, string> KnownMisses = new()
    {
        ["createEvent03"] = "UIEvent",
        ["createEvent04"] = "MouseEvent",
        ["createEvent05"] = "HTMLEvents",
        ["dispatchEvent04"] = "UIEvent",
        ["dispatchEvent05"] = "MouseEvent",
        ["dispatchEvent06"] = "HTMLEvents",
    };

    private static readonly string[] WithoutAssertions = ["DocumentEventCast01", "EventTargetCast01"];

    public static IEnumerable<TestDataRow<string>> Cases => Suite.Level2Events.Cases();

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void Passes(string name) => Suite.Level2Events.RunAsDocumented(name, TestContext, KnownMisses, WithoutAssertions);
}
