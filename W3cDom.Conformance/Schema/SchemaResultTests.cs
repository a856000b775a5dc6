using W3cDom.Level3;
using W3cDom.Schema;

namespace W3cDom.Conformance.Schema;

/// <summary>What validation gives a tree.</summary>
[TestClass]
public sealed class SchemaResultTests
{
    private const string Order = "<order><item key=\"a\" code=\" 7 \"> 1 </item><note/></order>";

    private static readonly SchemaValidator Orders = Xsd.Of(Xsd.Orders);

    [TestMethod]
    public void DefaultsAreAddedAndIdsAreFound()
    {
        IDocument doc = DOMParser.Parse(Order);
        Assert.IsNull(doc.GetElementById("a"));

        Orders.Validate(doc);

        IElement item = doc.GetElementById("a");
        Assert.AreEqual((true, false), (item.GetAttributeNode("key").IsId, item.GetAttributeNode("unit").Specified));
        Assert.AreEqual(
            "<order><item key=\"a\" code=\" 7 \" unit=\"kg\"> 1 </item><note>none</note></order>",
            doc.DocumentElement.ToString());
    }

    [TestMethod]
    public void CheckOnlyLeavesTheTreeAlone()
    {
        IElement root = (Orders with { CheckOnly = true, NormalizeValues = true }).Parse(Order).DocumentElement;
        Assert.AreEqual((Order, null), (root.ToString(), root.SchemaTypeInfo.TypeName));
    }

    [TestMethod]
    public void AnotherValidationReplacesTheResults()
    {
        IDocument doc = Orders.Parse(Order);
        IElement item = doc.GetElementById("a");
        IAttr unit = item.GetAttributeNode("unit");
        item.SetIdAttribute("code", true);

        Orders.Validate(doc);
        Assert.AreSame(unit, item.GetAttributeNode("unit"));

        Assert.IsEmpty(Xsd.Of("<xs:element name='order'/>").Validate(doc));
        Assert.AreEqual((null, item), (doc.GetElementById("a"), doc.GetElementById(" 7 ")));
        Assert.AreEqual((false, null), (item.HasAttribute("unit"), item.SchemaTypeInfo.TypeName));
    }

    [TestMethod]
    public void ADefaultInANamespaceNeedsNoPrefix()
    {
        const string Body = """
            <xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="urn:nowhere"/>
            <xs:attribute name="g" type="xs:int" default="1"/>
            <xs:element name="a">
              <xs:complexType><xs:attribute ref="t:g"/><xs:attribute ref="xml:lang" fixed="en"/></xs:complexType>
            </xs:element>
            """;
        SchemaValidator validator = Xsd.Of(Body, "targetNamespace='urn:t' xmlns:t='urn:t'");

        IElement saved = DOMParser.Parse(validator.Parse("<a xmlns='urn:t'/>").ToString()).DocumentElement;

        Assert.AreEqual(("1", "en"), (saved.GetAttributeNS("urn:t", "g"), saved.GetAttribute("xml:lang")));
        Assert.AreEqual("1", validator.Parse("<p:a xmlns:p='urn:t'/>").DocumentElement.GetAttribute("p:g"));
    }

    [TestMethod]
    public void TheContentOfAReferenceGetsDefaultsAndStaysReadOnly()
    {
        const string Xml = "<!DOCTYPE order [<!ENTITY e '<item> 1 </item><note/>'>]><order>&e;</order>";
        IDocument doc = (Orders with { NormalizeValues = true }).Parse(Xml, new ParseOptions { ExpandEntityReferences = false });

        Assert.AreEqual(" 1 none", doc.DocumentElement.TextContent);
        Assert.ThrowsExactly<DOMException>(() => doc.GetElementsByTagName("item").Item(0).Attributes.GetNamedItem("unit").NodeValue = "g");
    }

    [TestMethod]
    [DataRow("boolean", "1", "true")]
    [DataRow("decimal", "+010.50", "10.5")]
    [DataRow("decimal", "-0", "0.0")]
    [DataRow("int", "-007", "-7")]
    [DataRow("double", "1200", "1.2E3")]
    [DataRow("double", "-INF", "-INF")]
    [DataRow("float", "0.1", "1.0E-1")]
    [DataRow("dateTime", "2020-12-31T23:30:00.50-01:00", "2021-01-01T00:30:00.5Z")]
    [DataRow("time", "08:00:00.000", "08:00:00")]
    [DataRow("hexBinary", "0aff", "0AFF")]
    [DataRow("NMTOKENS", " a  b ", "a b")]
    [DataRow("string", " a  b ", " a  b ")]
    [DataRow("anyType", " a ", " a ")]
    public void ADefaultHasItsCanonicalForm(string type, string written, string canonical)
    {
        IDocument doc = Xsd.Of($"<xs:element name='a' type='xs:{type}' default='{written}'/>").Parse("<a/>");
        Assert.AreEqual(canonical, doc.DocumentElement.TextContent);
    }

    [TestMethod]
    [DataRow("string", " a\n<!--c--> b", " a\n<!--c--> b")]
    [DataRow("anySimpleType", " a ", " a ")]
    [DataRow("normalizedString", " a\n b", " a  b")]
    [DataRow("token", " a\n<!--c--><![CDATA[ b ]]>", "<!--c-->a b")]
    [DataRow("token", "<?p?> ", "<?p?>")]
    [DataRow("int", " x ", " x ")]
    public void NormalizingAppliesTheWhitespaceRuleToValidValues(string type, string content, string expected)
    {
        IDocument doc = DOMParser.Parse($"<a>{content}</a>");
        (Xsd.Of($"<xs:element name='a' type='xs:{type}'/>") with { NormalizeValues = true }).Validate(doc);
        Assert.AreEqual($"<a>{expected}</a>", doc.DocumentElement.ToString());
    }

    [TestMethod]
    [DataRow("integer", DerivationMethods.Extension, true)]
    [DataRow("integer", DerivationMethods.None, true)]
    [DataRow("integer", DerivationMethods.Restriction | DerivationMethods.List | DerivationMethods.Union, false)]
    [DataRow("string", DerivationMethods.None, false)]
    [DataRow(null, DerivationMethods.None, false)]
    public void ATypeKnowsWhatItDerivesFrom(string name, DerivationMethods methods, bool expected) =>
        Assert.AreEqual(expected, Orders.Parse(Order).GetElementById("a").SchemaTypeInfo.IsDerivedFrom(Xsd.Namespace, name, methods));

    [TestMethod]
    public void NodesHaveTheirTypes()
    {
        IDocument doc = Orders.Parse(Order);
        IElement item = doc.GetElementById("a");
        ITypeInfo[] types = [doc.DocumentElement.SchemaTypeInfo, item.SchemaTypeInfo, item.GetAttributeNode("unit").SchemaTypeInfo];
        Assert.AreSequenceEqual(
            [(null, "#AnonType_order"), (null, "item"), (Xsd.Namespace, "string")],
            types.Select(type => (type.TypeNamespace, type.TypeName)));
    }

    [TestMethod]
    public void NormalizeDocumentValidatesAgainAfterEdits()
    {
        IDocument doc = Orders.Parse(Order);
        IElement item = doc.GetElementById("a");
        item.RemoveAttribute("unit");
        item.FirstChild.NodeValue = "none";
        doc.DomConfig.SetParameter("datatype-normalization", true);

        IDOMError error = Assert.ContainsSingle(Normalize(doc));

        Assert.AreEqual(("validation-error", item, 8), (error.Type, error.Location.RelatedNode, error.Location.ColumnNumber));
        Assert.AreEqual(("kg", "7"), (item.GetAttribute("unit"), item.GetAttribute("code")));
    }

    [TestMethod]
    public void SchemaLocationNamesFilesBesideTheDocument()
    {
        using var folder = new Cli.ScratchFolder();
        folder.Write("order.xsd", Xsd.Text(Xsd.Orders));
        IDocument doc = DOMParser.Load(folder.Write("order.xml", Order));
        doc.DomConfig.SetParameter("validate", true);

        doc.DomConfig.SetParameter("schema-location", "missing.xsd");
        Assert.AreEqual("schema-error", Normalize(doc).Single().Type);

        doc.DomConfig.SetParameter("schema-location", "order.xsd");
        Assert.IsEmpty(Normalize(doc));
        Assert.IsNotNull(doc.GetElementById("a"));
    }

    [TestMethod]
    [DataRow("validate", 1)]
    [DataRow("validate-if-schema", 0)]
    public void WithoutASchemaOnlyValidateComplains(string parameter, int errors)
    {
        IDocument doc = DOMParser.Parse(Order);
        doc.DomConfig.SetParameter("schema-type", Xsd.Namespace);
        doc.DomConfig.SetParameter(parameter, true);
        Assert.HasCount(errors, Normalize(doc));
    }

    private static List<IDOMError> Normalize(IDocument doc)
    {
        List<IDOMError> errors = [];
        doc.DomConfig.SetParameter("error-handler", error =>
        {
            errors.Add(error);
            return true;
        });
        doc.NormalizeDocument();
        return errors;
    }
}
