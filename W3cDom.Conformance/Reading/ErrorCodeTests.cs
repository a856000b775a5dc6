using System.Text;
using W3cDom.Conformance.Docs;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Conformance.Reading;

[TestClass]
public class ErrorCodeTests
{
    private const string Dtd = "<!DOCTYPE a [<!ELEMENT a (b*)><!ELEMENT b EMPTY><!ATTLIST b i ID #REQUIRED r IDREF #IMPLIED>]>";
    private const string Standalone = "<?xml version='1.0' standalone='yes'?>";

    private static readonly ParseOptions Validating = new() { Validate = true };

    private static readonly ParseOptions Resolving = new()
    {
        Resolver = new MemoryResolver(new()
        {
            ["new"] = "<?xml version='1.1' encoding='UTF-8'?>",
            ["long"] = new string(' ', 500),
            ["dtd"] = "<!ELEMENT a ANY><!ATTLIST a k CDATA 'v'><!ENTITY e 'v'>",
        }),
    };

    // Each character of an input is one byte.
    private static readonly (XmlParseErrorCode Code, string Input, ParseOptions Options)[] Cases =
    [
        (NotXml, "\u001F\u008B\b\0", null),
        (NotXml, "{}", null),
        (EmptyInput, string.Empty, null),
        (EmptyInput, " \n", null),
        (MissingRoot, "<!-- -->", null),
        (UnexpectedEnd, "<a>", null),
        (UnexpectedEnd, "<a><", null),
        (UnexpectedEnd, "<a b", null),
        (UnexpectedEnd, "<a b=", null),
        (UnexpectedEnd, "<a b='", null),
        (UnexpectedEnd, "<a/", null),
        (UnexpectedEnd, "<a></", null),
        (UnexpectedEnd, "<a></a", null),
        (UnexpectedEnd, "<a><!-- ", null),
        (UnexpectedEnd, "<a>\u00C3", null),
        (UnexpectedEnd, "<!DOCTYPE a [<!--\n<b/>", null),
        (UnknownEncoding, "<?xml version='1.0' encoding='runes'?><a/>", null),
        (EncodingMismatch, "<?xml version='1.0' encoding='UTF-16'?><a/>", null),
        (EncodingMismatch, "<?xml version='1.0' encoding='latin1'?><a>\u00C3\u00A9</a>", null),
        (InvalidBytes, "<a>\u00E9</a>", null),
        (InvalidBytes, "<?xml version='1.0' encoding='US-ASCII'?><a>\u00C3\u00A9</a>", null),
        (InvalidCharacter, "<a>\u0001</a>", null),
        (InvalidXmlDeclaration, "<?xml version='one'?><a/>", null),
        (MisplacedXmlDeclaration, " <?xml version='1.0'?><a/>", null),
        (MisplacedXmlDeclaration, "<a><?xml version='1.0'?></a>", null),
        (VersionMismatch, "<!DOCTYPE a [<!ENTITY e SYSTEM 'new'>]><a>&e;</a>", Resolving),
        (UnescapedMarkup, "<a>1 < 2</a>", null),
        (UnescapedMarkup, "<a>]]></a>", null),
        (MalformedTag, "<a !/>", null),
        (MalformedTag, "<a></a b>", null),
        (MalformedAttribute, "<a b=c/>", null),
        (MalformedAttribute, "<a b='<'/>", null),
        (DuplicateAttribute, "<a b='' b=''/>", null),
        (DuplicateAttribute, "<a xmlns:p='u' xmlns:q='u' p:b='' q:b=''/>", null),
        (MismatchedTag, "<a><b></a>", null),
        (MismatchedTag, "<a/></a>", null),
        (MalformedComment, "<a><!-- -- --></a>", null),
        (MalformedProcessingInstruction, "<a><? ?></a>", null),
        (TextOutsideRoot, "<a/>b", null),
        (MultipleRoots, "<a/><a/>", null),
        (MisplacedDoctype, "<a/><!DOCTYPE a>", null),
        (MalformedDoctype, "<!DOCTYPE a [<!ELEMENT>]><a/>", null),
        (MalformedReference, "<a>b & c</a>", null),
        (InvalidCharacterReference, "<a>&#0;</a>", null),
        (UndeclaredEntity, "<a>&tea;</a>", null),
        (UndeclaredEntity, "<!DOCTYPE a SYSTEM 'dtd'><a>&tea;</a>", Resolving),
        (UndeclaredHtmlEntity, "<a>&nbsp;</a>", null),
        (UnusableEntity, "<!DOCTYPE a [<!ENTITY e SYSTEM 'e'>]><a b='&e;'/>", null),
        (RecursiveEntity, "<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>", null),
        (UnbalancedEntity, "<!DOCTYPE a [<!ENTITY e '<b>'>]><a>&e;</a>", null),
        (UnbalancedEntity, "<!DOCTYPE a [<!ENTITY e '</a>'>]><a>&e;</a>", null),
        (DoctypeRefused, "<!DOCTYPE a><a/>", new() { RefuseDoctype = true }),
        (DoctypeRefused, "<a><!DOCTYPE a></a>", new() { RefuseDoctype = true, Recover = true }),
        (NoResolver, "<!DOCTYPE a SYSTEM 'dtd'><a/>", null),
        (NoResolver, "<!DOCTYPE a SYSTEM 'dtd'><a/>", Validating),
        (UnreadableEntity, "<!DOCTYPE a SYSTEM 'none'><a/>", Resolving),
        (MisplacedColon, "<a:b:c/>", null),
        (MisplacedColon, "<!DOCTYPE a [<!ENTITY b:c ''>]><a/>", null),
        (UnboundPrefix, "<p:a/>", null),
        (InvalidNamespace, "<a xmlns:xml='u'/>", null),
        (DepthLimit, "<a><b/></a>", new() { MaxDepth = 1 }),
        (AttributeLimit, "<a b='' c=''/>", new() { MaxAttributes = 1 }),
        (NameLengthLimit, "<ab/>", new() { MaxNameLength = 1 }),
        (EntityExpansionLimit, "<!DOCTYPE a [<!ENTITY e 'tea'>]><a>&e;</a>", new() { MaxEntityExpansion = 1 }),
        (EntityExpansionRatioLimit, $"<!DOCTYPE a [<!ENTITY e '{new string('x', 9000)}'>]><a>{Repeat("&e;", 2000)}</a>", null),
        (DocumentSizeLimit, "<a/>", new() { MaxDocumentSize = 1 }),
        (EntitySizeLimit, "<!DOCTYPE a SYSTEM 'long'><a/>", Resolving with { MaxDocumentSize = 100 }),
        (DiagnosticLimit, "<a>&</a>", new() { Recover = true, MaxDiagnostics = 0 }),
        (MissingDoctype, "<a/>", Validating),
        (WrongRoot, Dtd + "<b i='x'/>", Validating),
        (UndeclaredElement, "<!DOCTYPE a><a/>", Validating),
        (InvalidContent, Dtd + "<a>text</a>", Validating),
        (UndeclaredAttribute, Dtd + "<a k=''/>", Validating),
        (MissingAttribute, Dtd + "<a><b/></a>", Validating),
        (InvalidAttributeValue, Dtd + "<a><b i='1'/></a>", Validating),
        (DuplicateId, Dtd + "<a><b i='x'/><b i='x'/></a>", Validating),
        (UnknownId, Dtd + "<a><b i='x' r='y'/></a>", Validating),
        (InvalidDtd, "<!DOCTYPE a [<!ELEMENT a ANY><!ELEMENT a ANY>]><a/>", Validating),
        (NotStandalone, Standalone + "<!DOCTYPE a SYSTEM 'dtd'><a/>", Resolving with { Validate = true }),
        (NotStandalone, Standalone + "<!DOCTYPE a SYSTEM 'dtd'><a>&e;</a>", Resolving),
    ];

    public static IEnumerable<XmlParseErrorCode> Codes =>
        Enum.GetValues<XmlParseErrorCode>().Except([None, TokenLengthLimit, NameCountLimit]);

    [TestMethod]
    [DynamicData(nameof(Codes))]
    public void ACodeIsGivenForItsCauseWithAndWithoutRecovery(XmlParseErrorCode code)
    {
        Assert.Contains(code, Cases.Select(entry => entry.Code));
        foreach ((_, string input, ParseOptions options) in Cases.Where(entry => entry.Code == code))
        {
            ParseOptions strict = options ?? new();
            foreach (ParseOptions each in new[] { strict, strict with { Recover = true } })
            {
                (XmlParseErrorCode found, string cause) = FirstFault(input, each);
                Assert.AreEqual(code, found, $"{input}: {cause}");
                Assert.DoesNotMatchRegex("ParseOptions|XmlPullReader|DOMParser|GZipStream", cause);
                Assert.EndsWith(".", cause.TrimEnd(')'));
            }
        }
    }

    [TestMethod]
    public void TheLimitsThatNoOptionRaisesHaveCodes()
    {
        if (Environment.GetEnvironmentVariable("W3CDOM_HUGE") is null)
        {
            Assert.Inconclusive("This takes 8 GB of memory. Set W3CDOM_HUGE=1 to run it.");
        }

        string text = $"<!DOCTYPE a [<!ENTITY e '{new string('x', 1_000_000)}'>]><a>{Repeat("&e;", 1001)}</a>";
        Assert.AreEqual(TokenLengthLimit, FirstFault(text, new() { MaxEntityExpansionRatio = int.MaxValue }).Code);
        string names = $"<a>{string.Concat(Enumerable.Range(0, 1 << 24).Select(i => $"<n{i}/>"))}</a>";
        Assert.AreEqual(NameCountLimit, FirstFault(names, null).Code);
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(32)]
    [DataRow(33)]
    public void AnEndTagThatIsCutOffAfterItsNameStillClosesItsElement(int nameLength)
    {
        string name = new('a', nameLength);
        XmlDiagnostic repair = DOMParser.Parse($"<{name}></{name}", new ParseOptions { Recover = true }).Diagnostics.Single();
        Assert.AreEqual(UnexpectedEnd, repair.Code);
        Assert.StartsWith($"expected '>' to end the tag </{name},", repair.Message);
    }

    [TestMethod]
    public void TheManualListsEveryCode()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/parsing.md"));
        Assert.IsEmpty(Enum.GetValues<XmlParseErrorCode>().Where(code => code != None && !page.Contains($"| `{code}` |")));
    }

    [TestMethod]
    public void TheCauseLeavesOutOnlyTheAdviceForPrograms()
    {
        const string Xml = "<!DOCTYPE a [<!ENTITY e '&nbsp;'>]><a>&e;</a>";
        XmlDiagnostic repair = DOMParser.Parse(Xml, new ParseOptions { Recover = true }).Diagnostics.Single();
        Assert.EndsWith("reference &#160;. (This is in the text of the entity \"e\".) It was read as in HTML.", repair.Cause);
        Assert.AreEqual(repair.Message, repair.Cause.Replace("&#160;", "&#160;, or set ParseOptions.HtmlEntities"));
    }

    [TestMethod]
    public void ADiagnosticThatAProgramMakesEqualsTheParsers()
    {
        XmlDiagnostic parsed = DOMParser.Parse("<!DOCTYPE a SYSTEM 'dtd'><a/>").Diagnostics.Single();
        var made = new XmlDiagnostic(parsed.Kind, parsed.Message, parsed.Line, parsed.Column, parsed.SystemId);
        Assert.AreEqual((parsed, parsed.GetHashCode()), (made, made.GetHashCode()));
        Assert.AreEqual((None, made.Message), (made.Code, made.Cause));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static (XmlParseErrorCode Code, string Cause) FirstFault(string input, ParseOptions options)
    {
        try
        {
            XmlDiagnostic first = DOMParser.Parse(Encoding.Latin1.GetBytes(input), options).Diagnostics[0];
            return (first.Code, first.Cause);
        }
        catch (XmlParseException error)
        {
            return (error.Code, error.Cause);
        }
    }
}
