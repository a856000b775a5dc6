using W3cDom.Level3;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Level3;

[TestClass]
public sealed class ConfigurationTests
{
    private readonly IDOMConfiguration config = NewDocument().DomConfig;

    [TestMethod]
    public void ADocumentHasOneConfigurationOfItsOwn()
    {
        IDocument doc = NewDocument();

        doc.DomConfig.SetParameter("COMMENTS", false);

        Assert.AreEqual((false, true), (doc.DomConfig.GetParameter("comments"), config.GetParameter("comments")));
    }

    [TestMethod]
    public void NullRestoresTheDefaultOfEveryParameter()
    {
        IDOMStringList names = config.ParameterNames;
        object[] defaults = [.. names.Select(config.GetParameter)];
        config.SetParameter("canonical-form", true);
        config.SetParameter("schema-type", "http://www.w3.org/TR/REC-xml");

        names.ToList().ForEach(name => config.SetParameter(name, null));

        CollectionAssert.AreEqual(defaults, names.Select(config.GetParameter).ToArray());
        Assert.AreEqual((true, "canonical-form", null), (names.Contains("infoset"), names[0], names.Item(-1)));
    }

    [TestMethod]
    [DataRow("infoset", "entities")]
    [DataRow("canonical-form", "cdata-sections")]
    [DataRow("validate", "validate-if-schema")]
    public void ParametersThatConflictTurnEachOtherOff(string first, string second)
    {
        config.SetParameter(first, true);
        Assert.AreEqual((true, false), (config.GetParameter(first), config.GetParameter(second)));

        config.SetParameter(second, true);
        Assert.AreEqual((false, true), (config.GetParameter(first), config.GetParameter(second)));
    }

    [TestMethod]
    [DataRow("colour", true, DOMExceptionCode.NotFound)]
    [DataRow("comments", "false", DOMExceptionCode.TypeMismatch)]
    [DataRow("error-handler", true, DOMExceptionCode.TypeMismatch)]
    [DataRow("schema-type", true, DOMExceptionCode.TypeMismatch)]
    [DataRow("schema-type", "http://relaxng.org/ns/structure/1.0", DOMExceptionCode.NotSupported)]
    [DataRow("schema-resolver", "folder", DOMExceptionCode.TypeMismatch)]
    public void WhatCannotBeSetIsRefused(string name, object value, DOMExceptionCode code)
    {
        Assert.IsFalse(config.CanSetParameter(name, value));
        Assert.Contains(name, Raises(code, () => config.SetParameter(name, value)).Message);
    }
}
