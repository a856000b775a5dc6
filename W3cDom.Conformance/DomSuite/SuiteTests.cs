namespace W3cDom.Conformance.DomSuite;

[TestClass]
public sealed class SuiteTests
{
    [TestMethod]
    public void TheSuiteIsComplete()
    {
        Assert.HasCount(527, Suite.Level1Core.TestNames().Distinct());
        Assert.HasCount(282, Suite.Level2Core.TestNames().Distinct());
        Assert.HasCount(26, Suite.Level2Events.TestNames().Distinct());
        Assert.HasCount(722, Suite.Level3Core.TestNames().Distinct());
        Assert.HasCount(175, Suite.Level3LoadSave.TestNames().Distinct());
        Assert.HasCount(107, Suite.Level3Core.TestNames().Where(Suite.Level3Core.NeedsXmlSchema));
    }

    [TestMethod]
    public void AnAdapterIsChosenByItsTypeName()
    {
        Assert.IsInstanceOfType<W3cDomAdapter>(Suite.MakeAdapter(null));
        Assert.IsInstanceOfType<OtherAdapter>(Suite.MakeAdapter(typeof(OtherAdapter).FullName));
    }

    [TestMethod]
    [DataRow("No.Such.Adapter")]
    [DataRow("System.Object")]
    public void AWrongAdapterNameIsRefused(string name) =>
        Assert.Contains(name, Assert.ThrowsExactly<InvalidOperationException>(() => Suite.MakeAdapter(name)).Message);

    private sealed class OtherAdapter : IDomAdapter
    {
        public IDOMImplementation Implementation => DOMImplementation.Instance;

        public IDocument Load(string path, LoadSettings settings) => DOMParser.Load(path);
    }
}
