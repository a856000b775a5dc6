using System.Text;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.Reading;

[TestClass]
public class LimitTests
{
    private static readonly string Laughs =
        "<!ENTITY e0 'ha'>" + string.Concat(Enumerable.Range(1, 20).Select(i => $"<!ENTITY e{i} '{Repeat($"&e{i - 1};", 10)}'>"));

    [TestMethod]
    public void DepthIsLimited()
    {
        static string Nested(int depth) => Repeat("<k>", depth) + Repeat("</k>", depth);
        Assert.AreEqual(10_000, DOMParser.Parse(Nested(10_000)).GetElementsByTagName("k").Length);
        AssertRefused(Nested(10_001), "MaxDepth");
        AssertRefused("<a><b/></a>", "MaxDepth", new ParseOptions { MaxDepth = 1 });
        Assert.IsNotNull(DOMParser.Parse(Nested(200_000), new ParseOptions { MaxDepth = int.MaxValue }).DocumentElement);
    }

    [TestMethod]
    public void AttributesAreLimited()
    {
        static string Element(int count) => $"<k xmlns:p='urn:p' xmlns:q='urn:p'{string.Concat(Enumerable.Range(2, count - 2).Select(i => $" p:a{i}='{i}'"))}/>";
        IElement element = DOMParser.Parse(Element(100_000)).DocumentElement;
        Assert.AreEqual((100_000, "99999"), (element.Attributes.Length, element.GetAttributeNS("urn:p", "a99999")));
        AssertRefused(Element(100_001), "MaxAttributes");
        AssertRefused("<r><k a=''/><k b=''/><k a='' b=''/></r>", "MaxAttributes", new ParseOptions { MaxAttributes = 1 });
    }

    [TestMethod]
    [DataRow("<NAME/>")]
    [DataRow("<r NAME=''/>")]
    [DataRow("<r><?NAME?></r>")]
    [DataRow("<!DOCTYPE r SYSTEM 's'><r>&NAME;</r>")]
    [DataRow("<!DOCTYPE r [<!ELEMENT NAME ANY>]><r/>")]
    public void NamesAreLimitedInCharacters(string xml)
    {
        var options = new ParseOptions { MaxNameLength = 6 };
        Assert.IsNotNull(DOMParser.Parse(xml.Replace("NAME", "éééééé"), options));
        AssertRefused(xml.Replace("NAME", "ééééééé"), "MaxNameLength", options);
    }

    [TestMethod]
    [DataRow("]><r>&e20;</r>")]
    [DataRow("]><r a='&e20;'/>")]
    [DataRow("<!ATTLIST r a CDATA '&e20;'>]><r/>")]
    public void AnEntityBombIsRefused(string rest) => AssertRefused($"<!DOCTYPE r [{Laughs}{rest}", "MaxEntityExpansionRatio");

    [TestMethod]
    public void DefaultsCountAsExpansion() =>
        AssertRefused($"<!DOCTYPE r [<!ATTLIST k a CDATA '{new string('x', 100_000)}'>]><r>{Repeat("<k/>", 1000)}</r>", "MaxEntityExpansionRatio");

    [TestMethod]
    public void TotalExpansionIsLimited() =>
        AssertRefused($"<!DOCTYPE r [{Laughs}]><r>&e3;</r>", "MaxEntityExpansion.", new ParseOptions { MaxEntityExpansion = 1000 });

    [TestMethod]
    public void ABombThatNothingRefersToLoadsAndCannotBeSetOffThroughItsNodes()
    {
        INamedNodeMap entities = DOMParser.Parse($"<!DOCTYPE r [{Laughs}]><r/>").Doctype.Entities;
        Assert.AreEqual(Repeat("ha", 10), entities.GetNamedItem("e1").FirstChild.NodeValue);
        Assert.IsFalse(entities.GetNamedItem("e20").HasChildNodes());
    }

    [TestMethod]
    public void ATreeIsLimitedInSizeAndTheErrorPointsToTheReader()
    {
        var options = new ParseOptions { MaxDocumentSize = 1000 };
        byte[] xml = Encoding.UTF8.GetBytes($"<r>{Repeat("<k/>", 50_000)}</r>");
        using var unmeasured = new TrickleStream(xml, 100);
        foreach (Action load in new Action[] { () => DOMParser.Parse(xml, options), () => DOMParser.Load(new MemoryStream(xml), options), () => DOMParser.Load(unmeasured, options) })
        {
            Assert.MatchesRegex("XmlPullReader.*MaxDocumentSize", Assert.ThrowsExactly<XmlParseException>(load).Message);
        }

        Assert.HasCount(50_001, NodeEvents.Read(xml, 4096, options));
    }

    [TestMethod]
    public void DiagnosticsPastTheLimitAreNotListedButRecoveryGoesOn()
    {
        IDocument document = DOMParser.Parse($"<r>{Repeat("& ", 50)}</r>", new ParseOptions { Recover = true, MaxDiagnostics = 3 });
        Assert.HasCount(4, document.Diagnostics);
        Assert.Contains("MaxDiagnostics", document.Diagnostics[3].Message);
        Assert.AreEqual(Repeat("& ", 50), document.DocumentElement.FirstChild.NodeValue);
    }

    [TestMethod]
    public void ALimitCannotBeNegative() => Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => new ParseOptions { MaxDepth = -1 });

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static void AssertRefused(string xml, string option, ParseOptions options = null)
    {
        foreach (bool recover in new[] { false, true })
        {
            Assert.Contains(option, Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse(xml, (options ?? new()) with { Recover = recover })).Reason);
        }
    }
}
