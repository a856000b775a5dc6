using W3cDom.Level3;
using W3cDom.LoadSave;

namespace W3cDom.Conformance.LoadSave;

[TestClass]
public sealed class FeatureTests
{
    [TestMethod]
    [DataRow("LS", "3.0", true)]
    [DataRow("+ls", null, true)]
    [DataRow("LS", "2.0", false)]
    [DataRow("LS-Async", "3.0", false)]
    public void EveryWayToTheFeatureAgrees(string feature, string version, bool expected)
    {
        IElement root = DOMParser.Parse("<a/>").DocumentElement;
        var registry = new DOMImplementationRegistry();

        Assert.AreEqual(expected, DOMImplementation.HasFeature(feature, version));
        Assert.AreEqual(expected, root.IsSupported(feature, version));
        Assert.AreEqual(expected, root.GetFeature(feature, version) is IDOMImplementationLS);
        Assert.AreEqual(expected, DOMImplementation.Instance.GetFeature(feature, version) is IDOMImplementationLS);
        Assert.AreEqual(expected, registry.GetDOMImplementation($"XML {feature} {version}") is IDOMImplementationLS);
    }

    [TestMethod]
    public void ANodeAnswersABareNameWithItself()
    {
        IDocument document = DOMParser.Parse("<a/>");

        Assert.AreSame(document, document.GetFeature("LS", null));
        Assert.IsInstanceOfType<IDOMImplementationLS>(document.Implementation.GetFeature("LS", null));
    }

    [TestMethod]
    public void NullGivesAParameterTheDefaultOfItsOwner()
    {
        IDOMConfiguration configuration = LS.Parser(("entities", true), ("Entities", null)).DomConfig;

        Assert.AreEqual((false, true), (configuration.GetParameter("entities"), configuration.GetParameter("infoset")));
    }

    [TestMethod]
    [DataRow("xml-declaration", true, DOMExceptionCode.NotFound)]
    [DataRow("resource-resolver", "text", DOMExceptionCode.TypeMismatch)]
    [DataRow("well-formed", false, DOMExceptionCode.NotSupported)]
    public void AParserRefusesWhatItCannotDo(string name, object value, DOMExceptionCode code)
    {
        IDOMConfiguration configuration = LS.Parser().DomConfig;

        Assert.IsFalse(configuration.CanSetParameter(name, value));
        Assert.AreEqual(code, Assert.ThrowsExactly<DOMException>(() => configuration.SetParameter(name, value)).Code);
    }

    [TestMethod]
    public void TheCanonicalFormAndPrettyPrintingTurnEachOtherOff()
    {
        IDOMConfiguration configuration = LS.Serializer(("format-pretty-print", true), ("canonical-form", true)).DomConfig;
        Assert.AreEqual((true, false), (configuration.GetParameter("canonical-form"), configuration.GetParameter("format-pretty-print")));

        configuration.SetParameter("format-pretty-print", true);
        Assert.AreEqual((false, true), (configuration.GetParameter("canonical-form"), configuration.GetParameter("format-pretty-print")));
    }
}
