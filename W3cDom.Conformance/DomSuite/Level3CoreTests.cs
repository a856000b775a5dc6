namespace W3cDom.Conformance.DomSuite;

[TestClass]
public sealed class Level3CoreTests
{
    // How each test fails that this library does not pass. spec/conformance.md says why.
    private static readonly Dictionary<string, string> KnownMisses = new()
    {
        ["canonicalform08"] = "assertion \"TextisSecondChild\" failed",
        ["canonicalform09"] = "assertion \"TextisSecondChild\" failed",
        ["documentnormalizedocument10"] = "<appendChild>: unexpected DOMException: HIERARCHY_REQUEST_ERR",
        ["documentnormalizedocument11"] = "Expected: \"address\"",
        ["elementsetidattributens05"] = "assertion \"elementsetidattributensIsIdTrue05\" failed",
        ["infoset03"] = "Expected: 18",
        ["nodeisequalnode03"] = "assertion \"docAreNotEquals\" failed",
        ["textiselementcontentwhitespace05"] = "assertion \"noErrors\" failed",
        ["typeinfoisderivedfrom65"] = "cannot be stored in elemTypeInfo",
    };

    private static readonly string[] WithoutAssertions = ["nodereplacechild02"];

    public static IEnumerable<TestDataRow<string>> Cases => Suite.Level3Core.Cases();

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void Passes(string name)
    {
        // The suite is older than the Fifth Edition of XML 1.0, and expects documents to refuse the names that it added.
        Suite.Level3Core.RunAsDocumented(name, TestContext, KnownMisses, WithoutAssertions, ProcessingOptions.FourthEditionNames);
    }
}
