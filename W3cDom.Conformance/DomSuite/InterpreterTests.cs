using System.Xml.Linq;
using W3cDom.TestSuite.Language;

namespace W3cDom.Conformance.DomSuite;

/// <summary>Small programs of our own, which show that the interpreter fails what it should. They need no suite.</summary>
[TestClass]
public sealed class InterpreterTests
{
    private const string Link = "https://example.org/spec#clause";
    private const string RemoveRootFromItself = "<removeChild obj='root' oldChild='root'/>";
    private const string Configure = "<var name='c' type='DOMConfiguration'/><domConfig obj='doc' var='c'/><setParameter obj='c' name='\"validate\"' value='true'/>";
    private const string Normalize = "<setParameter obj='c' name='\"error-handler\"' value='m'/><normalizeDocument obj='doc'/>";
    private const string MakeParser = """
        <var name='ls' type='DOMImplementationLS'/><var name='parser' type='LSParser'/><var name='input' type='LSInput'/>
        <implementation var='ls'/><createLSParser obj='ls' var='parser' mode='1' schemaType='nothing'/><createLSInput obj='ls' var='input'/>
        """;

    private const string Prelude = $"""
        <metadata><subject resource='{Link}'/></metadata>
        <var name='doc' type='Document'/><var name='root' type='Element'/><var name='node' type='Node'/>
        <var name='children' type='NodeList'/><var name='nothing' type='Node' isNull='true'/><var name='n' type='int' value='0'/>
        <var name='ab' type='List'><member>"a"</member><member>"b"</member></var>
        <var name='ba' type='List'><member>"b"</member><member>"a"</member></var>
        <var name='aab' type='Collection'><member>"a"</member><member>"a"</member><member>"b"</member></var>
        <var name='aba' type='Collection'><member>"a"</member><member>"b"</member><member>"a"</member></var>
        <var name='abb' type='Collection'><member>"a"</member><member>"b"</member><member>"b"</member></var>
        <load var='doc' href='small' willBeModified='true'/><documentElement obj='doc' var='root'/><childNodes obj='root' var='children'/>
        """;

    private static readonly TestSuite.Language.Binding Types = new([.. W3cDomAdapter.Modules]);

    [TestMethod]
    [DataRow("<assertTrue id='x' actual='false'/>", "true", "false")]
    [DataRow("<assertTrue id='x'><less actual='2' expected='2'/></assertTrue>", "less than 2", "2")]
    [DataRow("<assertTrue id='x'><or><notNull obj='nothing'/><notEquals actual='1' expected='1'/></or></assertTrue>", "not null or not 1", "null, 1")]
    [DataRow("<assertFalse id='x' actual='true'/>", "false", "true")]
    [DataRow("<assertFalse id='x' actual='nothing'/>", "false", "null")]
    [DataRow("<assertFalse id='x'><isNull obj='nothing'/></assertFalse>", "not null", "null")]
    [DataRow("<assertNull id='x' actual='root'/>", "null", "Element r")]
    [DataRow("<assertNull id='x' actual='\"\"'/>", "null", "\"\"")]
    [DataRow("<assertNotNull id='x' actual='nothing'/>", "not null", "null")]
    [DataRow("<assertEquals id='x' expected='1' actual='\"1\"'/>", "1", "\"1\"")]
    [DataRow("<assertEquals id='x' expected='\"\"' actual='nothing'/>", "\"\"", "null")]
    [DataRow("<assertEquals id='x' expected='\"a\"' actual='\"A\"' ignoreCase='false'/>", "\"a\"", "\"A\"")]
    [DataRow("<assertEquals id='x' expected='\"a\"' actual='\"A\"' ignoreCase='auto'/>", "\"a\"", "\"A\"")]
    [DataRow("<assertEquals id='x' expected='\"a\"' actual='\"B\"' ignoreCase='true'/>", "\"a\"", "\"B\"")]
    [DataRow("<assertEquals id='x' expected='ab' actual='ba'/>", "[\"a\", \"b\"]", "[\"b\", \"a\"]")]
    [DataRow("<assertEquals id='x' expected='aab' actual='abb'/>", "[\"a\", \"a\", \"b\"]", "[\"a\", \"b\", \"b\"]")]
    [DataRow("<cloneNode obj='root' deep='true' var='node'/><assertSame id='x' expected='root' actual='node'/>", "the very Element r", "Element r")]
    [DataRow("<assertNotEquals id='x' expected='1' actual='1'/>", "not 1", "1")]
    [DataRow("<assertEquals id='x' expected='2' actual='5' bitmask='6'/>", "in the bits 6, 2", "5")]
    [DataRow("<assertTrue id='x'><greater actual='2' expected='2'/></assertTrue>", "greater than 2", "2")]
    [DataRow("<assertFalse id='x'><and><isTrue value='true'/><contains obj='\"ab\"' str='\"b\"'/></and></assertFalse>", "not all of the conditions", "all of them")]
    [DataRow("<assertTrue id='x'><and><isTrue value='true'/><contains obj='\"ab\"' str='\"c\"'/></and></assertTrue>", "a string with \"c\"", "\"ab\"")]
    [DataRow("<assertURIEquals id='x' actual='\"a/b.xml\"' name='\"b\"' isAbsolute='true'/>", "true", "false")]
    [DataRow($"{Configure}<var name='m' type='DOMErrorMonitor'/>{Normalize}<assertLowerSeverity id='x' obj='m' severity='SEVERITY_ERROR'/>", "nothing as grave as SEVERITY_ERROR", "the document has no doctype")]
    [DataRow($"{Configure}<var name='m' type='DOMErrorHandler'><handleError><fail id='x'/></handleError></var>{Normalize}", "not to get here", "got here")]
    [DataRow("<assertSize id='x' collection='children' size='3'/>", "3", "2")]
    [DataRow("<assertInstanceOf id='x' obj='root' type='Attr'/>", "an instance of IAttr", "Element r")]
    [DataRow("<assertURIEquals id='x' actual='\"a.dtd/b.dtd\"' file='\"a.dtd\"'/>", "\"a.dtd\"", "\"b.dtd\"")]
    [DataRow("<assertURIEquals id='x' actual='nothing' file='\"a.dtd\"'/>", "\"a.dtd\"", "null")]
    [DataRow("<assertDOMException id='x'><NOT_FOUND_ERR><normalize obj='root'/></NOT_FOUND_ERR></assertDOMException>", "NOT_FOUND_ERR", "no exception")]
    [DataRow($"<assertDOMException id='x'><NAMESPACE_ERR>{RemoveRootFromItself}</NAMESPACE_ERR></assertDOMException>", "NAMESPACE_ERR", "NOT_FOUND_ERR")]
    [DataRow("<try><fail id='x'/><catch><DOMException code='NOT_FOUND_ERR'/></catch></try>", "not to get here", "got here")]
    public void AFailedAssertionShowsItsIdTheValuesAndTheSpec(string program, string expected, string actual)
    {
        string message = FailureOf(program);

        Assert.Contains($"assertion \"x\" failed.\nExpected: {expected}\nActual:   {actual}", message);
        Assert.EndsWith($"Spec: {Link}", message);
    }

    [TestMethod]
    [DataRow("", 0)]
    [DataRow("<if><notNull obj='root'/><return/></if><fail id='x'/>", 0)]
    [DataRow("<assertEquals id='x' expected='aab' actual='aba'/><assertEquals id='y' expected='\"a\"' actual='\"A\"' ignoreCase='true'/>", 2)]
    [DataRow("""<length obj='"\n\\\"\u0041"' interface='DOMString' var='n'/><assertEquals id='x' expected='4' actual='n'/>""", 1)]
    [DataRow("<nodeType obj='doc' var='n'/><decrement var='n' value='2'/><plus var='n' op1='n' op2='10'/><assertEquals id='x' expected='17' actual='n'/>", 1)]
    [DataRow("<assertURIEquals id='x' actual='\"file:///a/b.dtd?c/d#e\"' file='\"b.dtd\"'/>", 1)]
    [DataRow($"<assertDOMException id='x'><NOT_FOUND_ERR>{RemoveRootFromItself}</NOT_FOUND_ERR></assertDOMException>", 1)]
    [DataRow($"<try>{RemoveRootFromItself}<fail id='x'/><catch><DOMException code='SYNTAX_ERR'/><DOMException code='NOT_FOUND_ERR'/></catch></try>", 1)]
    [DataRow("<if><contentType type='text/html'/><fail id='x'/><else><assertSame id='y' expected='root' actual='root'/></else></if>", 1)]
    [DataRow("<if><not><contentType type='text/html'/></not><assertNull id='x' actual='nothing'/><else><fail id='y'/></else></if>", 1)]
    [DataRow("<while><less actual='n' expected='3'/><increment var='n' value='1'/><assertNotNull id='x' actual='n'/></while>", 3)]
    [DataRow("<for-each collection='children' member='node'><assertNotNull id='x' actual='node'/></for-each>", 2)]
    [DataRow("<for-each collection='children' member='node'><removeChild obj='root' oldChild='node'/><assertNotNull id='x' actual='node'/></for-each>", 1)]
    public void APassingProgramCountsTheAssertionsThatItExecutes(string program, int count) => Assert.AreEqual(count, Run(program).Assertions);

    [TestMethod]
    [DataRow("<frobnicate obj='root'/>", "<frobnicate>: unknown statement")]
    [DataRow("<if><frobnicate/></if>", "<frobnicate>: unknown condition")]
    [DataRow("<assertNull id='x' actual='nothing' bitmask='1'/>", "unknown attribute bitmask")]
    [DataRow("<assertNull id='x' actual='nothing'><fail id='y'/></assertNull>", "unknown child <fail>")]
    [DataRow("<assertNull id='x' actual='nothing'>text</assertNull>", "unknown text")]
    [DataRow("<assertNull id='x' actual='undeclared'/>", "unknown variable or literal undeclared")]
    [DataRow("""<assertNotNull id='x' actual='"\q"'/>""", "unknown variable or literal")]
    [DataRow("<assertNull id='x'/>", "the attribute actual is missing")]
    [DataRow("<assertTrue id='x'/>", "a child is missing")]
    [DataRow("<assertEquals id='x' expected='1' actual='1' ignoreCase='maybe'/>", "unknown ignoreCase")]
    [DataRow("<assertDOMException id='x'><ODD_ERR/></assertDOMException>", "unknown exception code ODD_ERR")]
    [DataRow("<normalize obj='root' deep='true'/>", "unknown form")]
    [DataRow("<normalize obj='root' var='node'/>", "unknown form")]
    [DataRow("<cloneNode obj='root' var='node'/>", "unknown form")]
    [DataRow("<tagName obj='root' value='\"a\"'/>", "unknown form")]
    [DataRow("<implementationAttribute name='fast' value='true'/>", "unknown setting")]
    public void WhatIsNotUnderstoodFailsEvenInABranchThatIsNotTaken(string program, string reason) =>
        Assert.Contains(reason, FailureOf($"<if><isNull obj='root'/>{program}</if>"));

    [TestMethod]
    [DataRow(RemoveRootFromItself, "<removeChild>: unexpected DOMException: NOT_FOUND_ERR")]
    [DataRow($"<try>{RemoveRootFromItself}<catch><DOMException code='SYNTAX_ERR'/></catch></try>", "Expected: SYNTAX_ERR\nActual:   NOT_FOUND_ERR")]
    [DataRow("<assertDOMException id='x'><NOT_FOUND_ERR><removeChild obj='root' oldChild='nothing'/></NOT_FOUND_ERR></assertDOMException>", "unexpected ArgumentNullException")]
    [DataRow("<normalize obj='nothing'/>", "null has no such member")]
    [DataRow("<splitText obj='root' offset='0'/>", "Element r has no such member")]
    [DataRow("<assign var='root' value='doc'/>", "cannot be stored in root")]
    [DataRow("<assertSize id='x' collection='nothing' size='0'/>", "null is not a collection")]
    [DataRow("<while><notNull obj='root'/></while>", "the loop has not ended")]
    public void AFaultOutsideAnAssertionFailsTheTest(string program, string reason) => Assert.Contains(reason, FailureOf(program));

    [TestMethod]
    [DataRow("<assertImplementationException id='x'><normalize obj='root'/></assertImplementationException>", "no exception")]
    [DataRow($"<assertImplementationException id='x'>{RemoveRootFromItself}</assertImplementationException>", "unexpected DOMException")]
    [DataRow("<assertEventException id='x'><UNSPECIFIED_EVENT_TYPE_ERR/></assertEventException>", "no exception")]
    public void AnExceptionOfTheEventTestsMustBeTheRightOne(string program, string reason) => Assert.Contains(reason, FailureOf(program));

    [TestMethod]
    public void AFailureInAListenerFailsTheTestThoughTheDomSwallowsIt() => Assert.Contains("\"inside\" failed", FailureOf("""
        <var name='listener' type='EventListener'><handleEvent><fail id='inside'/></handleEvent></var>
        <addEventListener obj='doc' type='"DOMNodeRemoved"' listener='listener' useCapture='false'/>
        <removeChild obj='doc' oldChild='root'/>
        """));

    [TestMethod]
    [DataRow("<PARSE_ERR/>", "no exception")]
    [DataRow("<SERIALIZE_ERR><parse obj='parser' input='input'/></SERIALIZE_ERR>", "Actual:   PARSE_ERR")]
    public void AnLSExceptionMustBeTheRightOne(string expected, string reason) =>
        Assert.Contains(reason, FailureOf($"{MakeParser}<assertLSException id='x'>{expected}</assertLSException>"));

    [TestMethod]
    public void AFailureInAFilterFailsTheTest() => Assert.Contains("\"inside\" failed", FailureOf($"""
        {MakeParser}<var name='bytes' type='LSInputStream' value='"3C613E783C2F613E"'/><byteStream obj='input' value='bytes'/>
        <var name='f' type='LSParserFilter'>
          <startElement><return value='1'/></startElement><whatToShow><get><return value='4'/></get></whatToShow>
          <acceptNode><assertNull id='inside' actual='nodeArg'/></acceptNode>
        </var>
        <filter obj='parser' value='f'/><parse obj='parser' input='input'/>
        """));

    [TestMethod]
    [DataRow("<if><notNull obj='root'/><return/></if>", true)]
    [DataRow("<if><isNull obj='root'/><return/></if>", false)]
    public void AnEarlyReturnIsNoted(string program, bool expected) => Assert.AreEqual(expected, Run(program).ReturnedEarly);

    [TestMethod]
    [DataRow("<hasFeature feature='\"HTML\"'/>")]
    [DataRow("<implementationAttribute name='signed' value='false'/>")]
    [DataRow("<if><isNull obj='root'/><var name='v' type='Widget'/></if>")]
    public void AnUnmetPreconditionIsASkipAndNotAPass(string program) => Assert.AreEqual(DomTestOutcome.Skipped, Execute(program).Outcome);

    [TestMethod]
    public void ChosenSettingsReachTheAdapterAndConditionsOnlyReadThem()
    {
        var adapter = new RecordingAdapter();
        const string Program = """
            <implementationAttribute name='validating' value='true'/>
            <if><implementationAttribute name='coalescing' value='true'/><fail id='x'/></if>
            <load var='doc' href='other'/>
            """;
        Assert.AreEqual(DomTestOutcome.Passed, Execute(Program, adapter).Outcome);

        Assert.AreEqual((Path.Combine("files", "other.xml"), new LoadSettings { Validating = true }), adapter.LastLoad);
    }

    private static string FailureOf(string program) => Expect(DomTestOutcome.Failed, program).ToString();

    private static DomTestResult Run(string program) => Expect(DomTestOutcome.Passed, program);

    private static DomTestResult Expect(DomTestOutcome outcome, string program)
    {
        DomTestResult result = Execute(program);
        Assert.AreEqual(outcome, result.Outcome, result.Reason);
        return result;
    }

    private static DomTestResult Execute(string program, RecordingAdapter adapter = null)
    {
        var run = new Execution(adapter ?? new RecordingAdapter(), "files", new LoadSettings());
        var test = XElement.Parse($"<test name='small'>{Prelude}{program}</test>", LoadOptions.SetLineInfo);
        return TestProgram.Run("small", test, Types, run, defaultLink: null);
    }

    private sealed class RecordingAdapter : IDomAdapter
    {
        public IDOMImplementation Implementation => DOMImplementation.Instance;

        public (string Path, LoadSettings Settings) LastLoad { get; private set; }

        public IDocument Load(string path, LoadSettings settings)
        {
            LastLoad = (path, settings);
            return DOMParser.Parse("<r><a/><b/></r>");
        }
    }
}
