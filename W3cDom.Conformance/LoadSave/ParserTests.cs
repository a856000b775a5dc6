using System.Text;
using W3cDom.Conformance.Cli;
using W3cDom.Level3;
using W3cDom.LoadSave;

namespace W3cDom.Conformance.LoadSave;

[TestClass]
public sealed class ParserTests
{
    private const string NeedsEntity = "<!DOCTYPE a [<!ENTITY e SYSTEM 'e.xml'>]><a>&e;</a>";
    private const string Schema = """
        <schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="int"/></schema>
        """;

    [TestMethod]
    public void TheSourcesOfAnInputHaveAnOrder()
    {
        using var folder = new ScratchFolder();
        ILSInput input = LS.Input("<string/>", "<bytes/>"u8.ToArray(), folder.Write("a b#.xml", "<file/>"));
        input.CharacterStream = new StringReader("<characters/>");
        string Root() => LS.Parser().Parse(input).DocumentElement.TagName;

        Assert.AreEqual("characters", Root());
        input.CharacterStream = null;
        Assert.AreEqual("bytes", Root());
        Assert.IsTrue(input.ByteStream.CanRead);
        input.ByteStream = null;
        Assert.AreEqual("string", Root());
        input.StringData = string.Empty;
        Assert.AreEqual("file", Root());
    }

    [TestMethod]
    public void TheEncodingOfAnInputOverridesTheDeclaration()
    {
        ILSInput input = LS.Input(bytes: Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='UTF-8'?><a>é</a>"));
        input.Encoding = "ISO-8859-1";

        Assert.AreEqual("é", LS.Parser().Parse(input).DocumentElement.TextContent);
    }

    [TestMethod]
    [DataRow("urn:example:a")]
    [DataRow("file:///no/such/file.xml")]
    [DataRow("a\0b")]
    public void AUriThatIsNoFileHereIsAFatalError(string uri)
    {
        ILSParser parser = LS.Parser();
        List<IDOMError> errors = LS.Watch(parser.DomConfig);

        Assert.AreEqual(LSExceptionCode.Parse, Assert.ThrowsExactly<LSException>(() => parser.ParseURI(uri)).Code);
        Assert.AreEqual(("io-error", ErrorSeverity.FatalError), (errors.Single().Type, errors[0].Severity));
        Assert.IsFalse(parser.Busy);
    }

    [TestMethod]
    [DataRow("<a>\n</b>", "not-well-formed", ErrorSeverity.FatalError)]
    [DataRow("<a>\n\u0001</a>", "wf-invalid-character", ErrorSeverity.Error)]
    [DataRow("<a>\n<b$/></a>", "wf-invalid-character-in-node-name", ErrorSeverity.Error)]
    [DataRow("\n<!DOCTYPE a><a/>", "doctype-not-allowed", ErrorSeverity.FatalError)]
    public void AnErrorHasItsTypeAndPlace(string xml, string type, ErrorSeverity severity)
    {
        ILSParser parser = LS.Parser(("disallow-doctype", true));
        List<IDOMError> errors = LS.Watch(parser.DomConfig);

        var failure = Assert.ThrowsExactly<LSException>(() => parser.Parse(LS.Input(xml, systemId: "urn:a")));

        IDOMError error = errors.Single();
        Assert.AreEqual((type, severity, 2, "urn:a"), (error.Type, error.Severity, error.Location.LineNumber, error.Location.Uri));
        Assert.StartsWith("PARSE_ERR: Line 2", failure.Message);
        Assert.IsInstanceOfType<XmlParseException>(failure.InnerException);
    }

    [TestMethod]
    [DataRow(true, 2)]
    [DataRow(false, 1)]
    public void AHandlerHearsOfEachValidityErrorUntilItSaysStop(bool goesOn, int count)
    {
        ILSParser parser = LS.Parser(("validate", true));
        List<IDOMError> errors = LS.Watch(parser.DomConfig, goesOn);

        Assert.ThrowsExactly<LSException>(() => parser.Parse(LS.Input("<!DOCTYPE a [<!ELEMENT a EMPTY>]><a b='' c=''/>")));
        Assert.HasCount(count, errors);
    }

    [TestMethod]
    public void NothingExternalIsOpenedUntilItIsAllowed()
    {
        using var folder = new ScratchFolder();
        folder.Write("e.xml", "outside");
        string path = folder.Write("a.xml", NeedsEntity);
        ILSParser parser = LS.Parser();
        List<IDOMError> errors = LS.Watch(parser.DomConfig);

        Assert.AreEqual(string.Empty, parser.ParseURI(path).DocumentElement.TextContent);
        Assert.AreEqual(("resource-not-read", ErrorSeverity.Warning), (errors.Single().Type, errors[0].Severity));

        parser.DomConfig.SetParameter("resource-resolver", new Resolver((_, _) => null));
        Assert.AreEqual(string.Empty, parser.ParseURI(path).DocumentElement.TextContent);

        parser.DomConfig.SetParameter("w3cdom-parse-options", new ParseOptions { Resolver = new FileEntityResolver(folder.Root) });
        Assert.AreEqual("outside", parser.ParseURI(path).DocumentElement.TextContent);
    }

    [TestMethod]
    public void TheTextOfAResolverIsNotDecodedAgain()
    {
        var resolver = new Resolver((_, _) => LS.Input("<?xml encoding='ISO-8859-1'?>é€"));

        Assert.AreEqual("é€", LS.Parser(("resource-resolver", resolver)).Parse(LS.Input(NeedsEntity)).DocumentElement.TextContent);
    }

    [TestMethod]
    public void WhatARedirectedDtdNamesStartsFromItsNewPlace()
    {
        using var folder = new ScratchFolder();
        string dtd = folder.Write("local.dtd", "<!ENTITY e SYSTEM 'e.xml'>");
        folder.Write("e.xml", "beside");
        var resolver = new Resolver((_, systemId) => LS.Input(systemId: systemId == "urn:dtd" ? dtd : systemId));

        IDocument document = LS.Parser(("resource-resolver", resolver)).Parse(LS.Input("<!DOCTYPE a SYSTEM 'urn:dtd'><a>&e;</a>"));

        Assert.AreEqual("beside", document.DocumentElement.TextContent);
    }

    [TestMethod]
    public void TheSchemaThatADocumentNamesComesFromTheResolver()
    {
        const string Start = "<a xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:noNamespaceSchemaLocation='a.xsd'>";
        var resolver = new Resolver((type, _) => type == "http://www.w3.org/2001/XMLSchema" ? LS.Input(Schema) : null);
        ILSParser parser = LS.Parser(("datatype-normalization", true), ("resource-resolver", resolver));
        List<IDOMError> errors = LS.Watch(parser.DomConfig);

        IElement root = parser.Parse(LS.Input($"{Start} 12 </a>")).DocumentElement;
        Assert.AreEqual(("12", "int"), (root.TextContent, root.SchemaTypeInfo.TypeName));

        Assert.ThrowsExactly<LSException>(() => parser.Parse(LS.Input($"\n{Start}x</a>")));
        Assert.AreEqual(("validation-error", 2), (errors.Single().Type, errors[0].Location.LineNumber));
    }

    [TestMethod]
    public void ABusyParserRefusesAnotherInputAndCanBeAborted()
    {
        ILSParser parser = LS.Parser();
        parser.DomConfig.SetParameter("resource-resolver", new Resolver((_, _) =>
        {
            Assert.IsTrue(parser.Busy);
            Assert.AreEqual(DOMExceptionCode.InvalidState, Assert.ThrowsExactly<DOMException>(() => parser.Parse(LS.Input("<b/>"))).Code);
            parser.Abort();
            return null;
        }));

        Assert.Contains("aborted", Assert.ThrowsExactly<LSException>(() => parser.Parse(LS.Input(NeedsEntity))).Message);
        Assert.AreEqual("b", parser.Parse(LS.Input("<b/>")).DocumentElement.TagName);
    }

    [TestMethod]
    public void NormalizingCharactersCoversNamesAndValues() => Assert.AreEqual(
        "<\u00E9 \u00E9=\"\u00E9\">\u00E9</\u00E9>",
        LS.Parser(("normalize-characters", true)).Parse(LS.Input("<e\u0301 e\u0301='e\u0301'>e\u0301</e\u0301>")).ToString());

    private sealed class Resolver(Func<string, string, ILSInput> resolve) : ILSResourceResolver
    {
        public ILSInput ResolveResource(string type, string namespaceURI, string publicId, string systemId, string baseURI) =>
            resolve(type, systemId);
    }
}
