using System.Text;
using W3cDom.Schema;

namespace W3cDom.Conformance.Schema;

[TestClass]
public sealed class SchemaErrorTests
{
    private static readonly SchemaValidator Orders = Xsd.Of(Xsd.Orders);

    [TestMethod]
    [DataRow("<order><item>1</item></order>")]
    [DataRow("<!DOCTYPE order [<!ENTITY one '1'>]><order> <item>&one;<!-- --><![CDATA[0]]></item> <note/> </order>")]
    [DataRow("<order><item with='b'>1</item><item key='b'>1</item></order>")]
    [DataRow($"<order {Xsd.Xsi}><item>1</item><note xsi:nil=' true '/></order>")]
    public void AValidDocumentHasNoErrors(string xml) => Assert.IsEmpty(Orders.ErrorsIn(xml));

    [TestMethod]
    [DataRow("<order>\n <item>0\n</item></order>", "item", 2, 2, "PositiveInteger")]
    [DataRow("<order>\n <item code='x'>1</item></order>", "code", 2, 8, "'x'")]
    [DataRow("<order>\n <item size='1'>1</item></order>", "size", 2, 8, "not declared")]
    [DataRow("<order>\n <tea/></order>", "tea", 2, 2, "item")]
    [DataRow("\n<order>\n</order>", "order", 2, 1, "incomplete")]
    [DataRow("<order><item>1</item>tea</order>", "order", 1, 1, "text")]
    [DataRow("<order>\n<item with='b'>1</item>\n<item>1</item></order>", "with", 2, 7, "'b'")]
    [DataRow("<order><item key='a'>1</item>\n<item key='a'>1</item></order>", "key", 2, 7, "'a'")]
    [DataRow("<order><item code='1'>1</item>\n<item code='01'>1</item>\n</order>", "item", 2, 1, "codes")]
    [DataRow("<bill/>", "bill", 1, 1, "not declared")]
    [DataRow("<order xmlns='urn:other'><x/></order>", "order", 1, 1, "urn:other")]
    [DataRow($"<order {Xsd.Xsi}><item>1</item>\n<note xsi:nil='perhaps'/></order>", "note", 2, 1, "perhaps")]
    [DataRow($"<order {Xsd.Xsi}>\n<item xsi:type='a:b:c'>1</item></order>", "item", 2, 1, "a:b:c")]
    [DataRow("<order><item>\u009B1</item></order>", "item", 1, 8, "\\u009B")]
    public void AnErrorHasItsNodeAndPlace(string xml, string node, int line, int column, string cause)
    {
        SchemaError error = Assert.ContainsSingle(Orders.ErrorsIn(xml));
        Assert.AreEqual((node, line, column), (error.Node.NodeName, error.Line, error.Column));
        Assert.Contains(cause, error.Message);
    }

    [TestMethod]
    [DataRow("token", 0)]
    [DataRow("anyURI", 0)]
    [DataRow("int", 2)]
    public void WhitespaceAloneCollapsesToNothing(string type, int errors)
    {
        SchemaValidator validator = Xsd.Of($"""
            <xs:element name="a">
              <xs:complexType>
                <xs:simpleContent>
                  <xs:extension base="xs:{type}"><xs:attribute name="b" type="xs:{type}"/></xs:extension>
                </xs:simpleContent>
              </xs:complexType>
            </xs:element>
            """);
        Assert.HasCount(errors, validator.ErrorsIn("<a b=' '>\n</a>"));
    }

    [TestMethod]
    public void AnErrorInAnExternalEntityNamesIt()
    {
        var options = new ParseOptions { Resolver = new Reading.MemoryResolver(new() { ["part.xml"] = "\n\n<item>x</item>" }) };
        const string Xml = "<!DOCTYPE order [<!ENTITY part SYSTEM 'part.xml'>]><order>&part;</order>";
        using var reader = new XmlPullReader(new MemoryStream(Encoding.UTF8.GetBytes(Xml)), options);

        SchemaError inTree = Assert.ThrowsExactly<SchemaValidationException>(() => Orders.Parse(Xml, options)).Errors.Single();

        Assert.AreEqual(("part.xml", 3), (inTree.SystemId, inTree.Line));
        Assert.AreEqual(inTree with { Node = null }, Orders.Validate(reader).Single());
    }

    [TestMethod]
    public async Task LoadingThrowsAllErrorsUnlessAHandlerTakesThem()
    {
        const string Xml = "<order><item>a</item><item>b</item></order>";
        var thrown = Assert.ThrowsExactly<SchemaValidationException>(() => Orders.Parse(Xml));
        Assert.StartsWith("Line 1, column 8: ", thrown.Message);
        Assert.EndsWith("(1 more in Errors.)", thrown.Message);

        List<SchemaError> handled = [];
        IDocument doc = await (Orders with { ErrorHandler = handled.Add }).LoadAsync(new MemoryStream(Encoding.UTF8.GetBytes(Xml)));
        Assert.AreSequenceEqual(doc.DocumentElement.ChildNodes, handled.Select(error => error.Node));
    }

    [TestMethod]
    public async Task AStreamListsOnlyTheFirstErrorsAndHandsOnAll()
    {
        byte[] xml = Encoding.UTF8.GetBytes($"<order>{string.Concat(Enumerable.Repeat("<item/>", 5))}</order>");
        using var reader = new XmlPullReader(new MemoryStream(xml), new ParseOptions { MaxDiagnostics = 2 });
        int handled = 0;
        StreamValidation validation = (Orders with { ErrorHandler = _ => handled++ }).Follow(reader);

        List<int> handledAtNode = [];
        while (await validation.ReadAsync())
        {
            handledAtNode.Add(handled);
        }

        Assert.AreSequenceEqual([0, 1, 2, 3, 4, 5, 5], handledAtNode);
        Assert.HasCount(2, validation.Errors);
    }

    [TestMethod]
    public void ABuiltTreeMeansWhatItWouldOnceSaved()
    {
        SchemaValidator validator = Xsd.Of("<xs:element name='a' type='xs:QName'/>", "targetNamespace='urn:a'");
        IDocument doc = DOMImplementation.CreateDocument(null, null, null);
        Assert.Contains("no root", validator.Validate(doc).Single().ToString());

        IElement a = (IElement)doc.AppendChild(doc.CreateElement("p:a"));
        a.AppendChild(doc.CreateTextNode("q:b"));
        a.SetAttribute("xmlns:p", "urn:a");
        SchemaError error = validator.Validate(a).Single();
        Assert.AreEqual((a, 0), (error.Node, error.Line));

        a.SetAttribute("xmlns:q", "urn:q");
        Assert.IsEmpty(validator.Validate(doc));
    }

    [TestMethod]
    public void WhatCannotBeValidatedIsRefused()
    {
        using var plain = new XmlPullReader(new MemoryStream(), new ParseOptions { NamespaceAware = false });
        using var begun = new XmlPullReader(new MemoryStream("<a/>"u8.ToArray()));
        begun.Read();

        Assert.ThrowsExactly<ArgumentException>(() => Orders.Validate(plain));
        Assert.ThrowsExactly<ArgumentException>(() => Orders.Validate(begun));
        Assert.ThrowsExactly<ArgumentException>(() => Orders.Validate(DOMParser.Parse("<a/>").CreateComment("c")));
        Assert.ThrowsExactly<ArgumentException>(() => SchemaValidator.FromFiles());
    }

    [TestMethod]
    public void ThreadsShareAValidator() => Parallel.For(0, 200, i =>
        Assert.HasCount(i % 2, Orders.ErrorsIn($"<order><item key='k{i}' code='{i}'>{1 - (i % 2)}</item></order>")));

    [TestMethod]
    public void ADeepTreeIsValidated()
    {
        SchemaValidator validator = Xsd.Of("""
            <xs:element name="a"><xs:complexType><xs:sequence><xs:element ref="a"/></xs:sequence></xs:complexType></xs:element>
            """);
        string xml = string.Concat(Enumerable.Repeat("<a>", 9_000).Concat(Enumerable.Repeat("</a>", 9_000)));
        Assert.AreEqual(1 + (3 * 8_999), validator.ErrorsIn(xml).Single().Column);
    }
}
