using System.Text.RegularExpressions;
using W3cDom.Conformance.Reading;

namespace W3cDom.Conformance.Dtd;

[TestClass]
public class ValidationTests
{
    private const string Any = "<!ELEMENT r ANY><!ELEMENT a EMPTY><!ELEMENT b (#PCDATA)>";
    private static readonly ParseOptions Validating = new() { Validate = true };

    [TestMethod]
    [DataRow(Any, "<a/>", 1, "the doctype names \"r\"")]
    [DataRow(Any, "<r><c/></r>", 4, "<c> is not declared")]
    [DataRow(Any, "<r><a> </a></r>", 7, "EMPTY")]
    [DataRow(Any, "<r><a><!----></a></r>", 7, "EMPTY")]
    [DataRow(Any, "<r><b><a/></b></r>", 7, "<a> is not allowed in <b>")]
    [DataRow("<!ELEMENT r (a,a)><!ELEMENT a EMPTY>", "<r><a/></r>", 8, "ends too early: expected <a>")]
    [DataRow("<!ELEMENT r (a?)><!ELEMENT a EMPTY>", "<r><a/><a/><a/></r>", 8, "expected its end tag")]
    [DataRow("<!ELEMENT r (a?)>", "<r>&#32;</r>", 4, "text is not allowed")]
    [DataRow("<!ELEMENT r (a?)>", "<r><![CDATA[]]></r>", 4, "CDATA section is not allowed")]
    [DataRow(Any, "<r x='1'/>", 4, "\"x\" of <r> is not declared")]
    [DataRow(Any + "<!ATTLIST r x CDATA #REQUIRED>", "<r/>", 1, "required")]
    [DataRow(Any + "<!ATTLIST r x CDATA #FIXED '1'>", "<r x='2'/>", 4, "fixed as \"1\"")]
    [DataRow(Any + "<!ATTLIST r x (p|q) #IMPLIED>", "<r x='z'/>", 4, "one of (p|q)")]
    [DataRow(Any + "<!ATTLIST r x NMTOKENS #IMPLIED>", "<r x='a $'/>", 4, "name tokens")]
    [DataRow(Any + "<!ATTLIST a x ID #IMPLIED>", "<r><a x='i'/><a x='i'/></r>", 17, "already used at line 2")]
    [DataRow(Any + "<!ATTLIST a x IDREFS #IMPLIED i ID #IMPLIED>", "<r><a x='i j'/><a i='i'/></r>", 7, "no element has the ID \"j\"")]
    [DataRow(Any + "<!ATTLIST r x ENTITY #IMPLIED>", "<r x='e'/>", 4, "not an unparsed entity")]
    public void AFaultInTheDocumentIsOneErrorAtItsPlace(string dtd, string body, int column, string cause)
    {
        XmlDiagnostic error = Assert.ContainsSingle(Errors($"<!DOCTYPE r [{dtd}]>\n{body}"));
        Assert.Contains(cause, error.Message);
        Assert.AreEqual((XmlDiagnosticKind.Invalid, 2, column), (error.Kind, error.Line, error.Column));
    }

    [TestMethod]
    [DataRow("<!ELEMENT r EMPTY>", "declared twice")]
    [DataRow("<!ELEMENT m (#PCDATA|a|a)*>", "listed twice")]
    [DataRow("<!ATTLIST b x (p|p) #IMPLIED>", "listed twice")]
    [DataRow("<!ATTLIST b x ID #IMPLIED y ID #IMPLIED>", "second of type ID")]
    [DataRow("<!ATTLIST b x ID 'i'>", "cannot have a default")]
    [DataRow("<!ATTLIST b x NMTOKEN 'a b'>", "one name token")]
    [DataRow("<!ATTLIST b xml:space CDATA #IMPLIED>", "(default|preserve)")]
    [DataRow("<!ENTITY e SYSTEM 'e' NDATA n>", "\"n\" is not declared")]
    [DataRow("<!NOTATION n SYSTEM 'n'><!ATTLIST a x NOTATION (n) #IMPLIED>", "declared EMPTY")]
    [DataRow("<!NOTATION n SYSTEM 'n'><!NOTATION n PUBLIC 'n'>", "declared twice")]
    [DataRow("%missing;", "not declared")]
    public void AFaultInTheDtdIsAnErrorOnlyWhenValidating(string declarations, string cause)
    {
        string xml = $"<!DOCTYPE r [{Any}\n{declarations}]><r/>";
        XmlDiagnostic error = Assert.ContainsSingle(Errors(xml));
        Assert.Contains(cause, error.Message);
        Assert.AreEqual(2, error.Line);
        Assert.IsNotNull(DOMParser.Parse(xml).DocumentElement);
    }

    [TestMethod]
    [DataRow("<r> <a t='x'/></r>", "whitespace between")]
    [DataRow("<r><a/></r>", "takes its default")]
    [DataRow("<r><a t=' x'/></r>", "spaces in")]
    public void AStandaloneDocumentCannotRelyOnItsExternalDtd(string body, string cause)
    {
        ParseOptions options = Validating with { Resolver = new MemoryResolver(new() { ["d"] = "<!ELEMENT r (a)><!ELEMENT a EMPTY><!ATTLIST a t NMTOKEN 'd'>" }) };
        Assert.Contains(cause, Assert.ContainsSingle(Errors($"<?xml version='1.0' standalone='yes'?><!DOCTYPE r SYSTEM 'd'>{body}", options)).Message);
        Assert.IsEmpty(DOMParser.Parse($"<!DOCTYPE r SYSTEM 'd'>{body}", options).Diagnostics);
    }

    [TestMethod]
    public void AMissingDtdIsOneErrorThatSaysHowToSupplyIt()
    {
        Assert.Contains("no doctype", Assert.ContainsSingle(Errors("<r><a/><b x='1'/></r>")).Message);
        Assert.Contains("Resolver", Assert.ContainsSingle(Errors("<!DOCTYPE r SYSTEM 'r.dtd'><r><a/><b x='1'/></r>")).Message);
    }

    [TestMethod]
    public void AHandlerGetsTheErrorsAndTheDocumentLoads()
    {
        var seen = new List<XmlDiagnostic>();
        IDocument document = DOMParser.Parse($"<!DOCTYPE r [{Any}]><r><c/><d/></r>", Validating with { ValidationHandler = seen.Add });
        Assert.HasCount(2, seen);
        CollectionAssert.AreEqual(seen, document.Diagnostics.ToList());
    }

    [TestMethod]
    public void TooManyErrorsEndTheParse()
    {
        IReadOnlyList<XmlDiagnostic> errors = Errors($"<!DOCTYPE r [{Any}]><r><c/><c/><c/><c/><c/></r>", Validating with { MaxDiagnostics = 2 });
        Assert.HasCount(3, errors);
        Assert.Contains("MaxDiagnostics", errors[2].Message);
    }

    [TestMethod]
    public void RandomContentModelsMatchAsRegularExpressionsDo()
    {
        var random = new Random(3);
        string Particle(int depth) =>
            (depth == 0 || random.Next(3) == 0 ? "abc"[random.Next(3)].ToString() : $"({string.Join(",|"[random.Next(2)], Enumerable.Range(0, random.Next(1, 4)).Select(_ => Particle(depth - 1)))})")
            + " ?*+"[random.Next(4)].ToString().Trim();
        for (int i = 0; i < 3000; i++)
        {
            string model = $"({Particle(3)})";
            string children = random.GetString("abc", random.Next(5));
            string xml = $"<!DOCTYPE r [<!ELEMENT r {model}><!ELEMENT a ANY><!ELEMENT b ANY><!ELEMENT c ANY>]><r>{string.Concat(children.Select(name => $"<{name}/>"))}</r>";
            bool valid = DOMParser.Parse(xml, Validating with { ValidationHandler = _ => { } }).Diagnostics.Count == 0;
            Assert.AreEqual(Regex.IsMatch(children, $"^{model.Replace(",", null)}$"), valid, xml);
        }
    }

    [TestMethod]
    public void AModelThatWouldBacktrackForEverOrOverflowTheStackIsMatched()
    {
        string ambiguous = $"({string.Concat(Enumerable.Repeat("a?,", 200))}{string.Join(',', Enumerable.Repeat("a", 200))})";
        string deep = $"{new string('(', 50_000)}a*{new string(')', 50_000)}";
        foreach (string model in new[] { ambiguous, deep })
        {
            Assert.IsEmpty(DOMParser.Parse($"<!DOCTYPE r [<!ELEMENT r {model}><!ELEMENT a EMPTY>]><r>{string.Concat(Enumerable.Repeat("<a/>", 200))}</r>", Validating).Diagnostics);
        }
    }

    private static IReadOnlyList<XmlDiagnostic> Errors(string xml, ParseOptions options = null) =>
        Assert.ThrowsExactly<XmlValidationException>(() => DOMParser.Parse(xml, options ?? Validating)).Errors;
}
