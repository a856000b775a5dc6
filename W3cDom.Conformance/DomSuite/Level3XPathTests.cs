namespace W3cDom.Conformance.DomSuite;

[TestClass]
public sealed class Level3XPathTests
{
    // How each test fails that this library does not pass. spec/xpath.md says why.
    private static readonly Dictionary<string, string> KnownMisses = new()
    {
        ["Text_Nodes"] = "Text-Nodes-Adjacent-Next",
        ["XPathNSResolver_lookupNamespaceURI_nist_dmstc"] = "Expected: \"\"",
    };

    private static readonly string[] WithoutAssertions = ["Conformance_Expressions"];

    public static IEnumerable<TestDataRow<string>> Cases => Suite.Level3XPath.Cases();

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void Passes(string name) => Suite.Level3XPath.RunAsDocumented(name, TestContext, KnownMisses, WithoutAssertions);
}
