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
        ["DOMInputSourceTest5"] = "assertion \"er_base\" failed",
        ["elementcontentwhitespace01"] = "assertion \"nodeIsElem\" failed",
        ["canonicalform08"] = "assertion \"TextisSecondChild\" failed",
        ["canonicalform09"] = "assertion \"TextisSecondChild\" failed",
        ["canonicalform13"] = "there is no parameter \"\"",
    };

    private static readonly string[] WithoutAssertions =
    [
        "DOMInputSourceTest4", "checkcharacternormalization03", "schemalocation03", "validate05", "normalizecharacters03",
        "datatypenormalization13", "datatypenormalization14", "datatypenormalization15", "datatypenormalization16",
    ];

    public static IEnumerable<TestDataRow<string>> Cases => Suite.Level3LoadSave.Cases();

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void Passes(string name) => Suite.Level3LoadSave.RunAsDocumented(name, TestContext, KnownMisses, WithoutAssertions);
}
