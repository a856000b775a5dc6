namespace W3cDom.Conformance.DomSuite;

[TestClass]
public sealed class Level1CoreTests
{
    public static IEnumerable<TestDataRow<string>> Cases => Suite.Level1Core.Cases();

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void Passes(string name) => Suite.Level1Core.Run(name, TestContext);

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void PassesWithFourthEditionNames(string name) => Suite.Level1Core.Run(name, TestContext, ProcessingOptions.FourthEditionNames);
}
