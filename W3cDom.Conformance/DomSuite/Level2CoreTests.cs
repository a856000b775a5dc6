namespace W3cDom.Conformance.DomSuite;

[TestClass]
public sealed class Level2CoreTests
{
    public static IEnumerable<TestDataRow<string>> Cases => Suite.Level2Core.Cases();

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void Passes(string name) => Suite.Level2Core.Run(name, TestContext);

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void PassesWithFourthEditionNames(string name) => Suite.Level2Core.Run(name, TestContext, ProcessingOptions.FourthEditionNames);
}
