using System.Text.RegularExpressions;

namespace W3cDom.Conformance.Cli;

[TestClass]
public class TreeTests
{
    [TestMethod]
    public void EachNodeShowsItsTypeNameNamespaceAndValue()
    {
        const string Xml = """
            <?xml version="1.0"?>
            <!DOCTYPE p:a [<!NOTATION png PUBLIC "PNG"><!ENTITY logo SYSTEM "l.png" NDATA png><!ATTLIST b u CDATA "g">]>
            <p:a xmlns:p="urn:p"><b><c/>thé</b><![CDATA[<]]><b u="kg"/></p:a><!--end--><?go now?>
            """;
        const string Expected = """
            Document <?xml version="1.0"?>
            ├─ DocumentType p:a (read-only)
            │     Entity logo system="l.png" notation="png" (read-only)
            │     Notation png public="PNG" (read-only)
            ├─ Element p:a {urn:p}
            │  │  Attribute xmlns:p {http://www.w3.org/2000/xmlns/} = "urn:p"
            │  ├─ Element b
            │  │  │  Attribute u = "g" (default)
            │  │  ├─ Element c
            │  │  └─ Text "thé"
            │  ├─ CDATASection "<"
            │  └─ Element b
            │        Attribute u = "kg"
            ├─ Comment "end"
            └─ ProcessingInstruction go "now"

            """;
        Assert.AreEqual(Expected, ToolRun.Piped(Xml, "tree", "-").Exits(0).Output);
    }

    [TestMethod]
    public void ValuesAndNamespacesCannotControlTheTerminal()
    {
        const string Xml = "<?xml version='1.1'?><a xmlns='urn:&#x9B;'>&#x1B;[2J\n\t&#xD;&#x202E;&#xE0041;\\n\"</a>";
        string output = ToolRun.Piped(Xml, "tree", "-").Exits(0).Output;
        Assert.Contains(@"Element a {urn:\u009B}", output);
        Assert.Contains("""Text "\u001B[2J\n\t\r\u202E\U000E0041\\n\"" """.TrimEnd(), output);
    }

    [TestMethod]
    public void KeptReferencesAndTheirContentAreReadOnly()
    {
        const string Xml = "<!DOCTYPE a [<!ENTITY e '<b c=\"d\"> </b>'>]><a>&e;</a>";
        const string Expected = """
            └─ Element a
               └─ EntityReference e (read-only)
                  └─ Element b (read-only)
                     │  Attribute c = "d" (read-only)
                     └─ Text " " (whitespace) (read-only)

            """;
        Assert.EndsWith(Expected, Tree(Xml, "--keep-entity-references"));
        Assert.Contains("└─ Element a\n   └─ Element b\n", Tree(Xml));
    }

    [TestMethod]
    public void OnlyXmlWhitespaceIsMarkedAndDropped()
    {
        const string Xml = "<a>\n <b>&#xA0;</b></a>";
        Assert.EndsWith("├─ Text \"\\n \" (whitespace)\n   └─ Element b\n      └─ Text \"\u00A0\"\n", Tree(Xml));
        Assert.EndsWith("a\n   └─ Element b\n      └─ Text \"\u00A0\"\n", Tree(Xml, "--whitespace", "drop"));
    }

    [TestMethod]
    [DataRow("0", "Document … 1 child not shown\n")]
    [DataRow("1", "Document\n└─ Element a … 2 children not shown\n      Attribute k = \"v\"\n")]
    [DataRow("2", "Document\n└─ Element a\n   │  Attribute k = \"v\"\n   ├─ Element b … 1 child not shown\n   └─ Element d\n")]
    public void DepthCountsTheChildrenThatItHides(string depth, string expected) =>
        Assert.AreEqual(expected, Tree("<a k='v'><b><c/></b><d/></a>", "--depth", depth));

    [TestMethod]
    public void ALimitSaysHowMuchThereWas() =>
        Assert.AreEqual("Document\n└─ Element a\n… cut off after 2 of 4 nodes. Raise --limit, or lower --depth.\n", Tree("<a k='v'><b/></a>", "--limit", "2"));

    [TestMethod]
    public void NeitherDepthNorALongNamespaceMakesLinesGrow()
    {
        const int Depth = 50_000;
        string xml = $"<r xmlns='urn:{new string('n', 5000)}'>{string.Concat(Enumerable.Repeat("<a>", Depth))}{string.Concat(Enumerable.Repeat("</a>", Depth))}<z/></r>";
        string[] lines = Tree(xml, "--max-depth", "1M").TrimEnd().Split('\n');
        Assert.HasCount(Depth + 4, lines);
        Assert.IsLessThan(300, lines.Skip(3).Max(line => line.Length));
        Assert.StartsWith("[+24] └─ Element a", lines[26]);
        Assert.StartsWith("   └─ Element z", lines[^1]);
    }

    [TestMethod]
    [DataRow("xterm", null, "auto", true)]
    [DataRow("xterm", "", "auto", true)]
    [DataRow("xterm", "1", "auto", false)]
    [DataRow("dumb", null, "auto", false)]
    [DataRow("dumb", "1", "always", true)]
    [DataRow("xterm", null, "never", false)]
    public void ATerminalHasColourUnlessItsUserSaysNo(string term, string noColor, string color, bool expected) =>
        Assert.AreEqual(expected, ToolRun.Watched("<a/>", new() { ["TERM"] = term, ["NO_COLOR"] = noColor }, "tree", "--color", color, "-").Exits(0).Output.Contains('\e'));

    [TestMethod]
    public void ColourChangesNoText()
    {
        const string Xml = "<a xmlns='urn:a'> <!--c-->t</a>";
        string colored = Tree(Xml, "--color", "always");
        Assert.Contains("\e[34mElement\e[0m", colored);
        Assert.AreEqual(Tree(Xml), Regex.Replace(colored, "\e\\[[0-9;]+m", string.Empty));
    }

    [TestMethod]
    public void ATerminalGetsALegendOfTheSignsInUse()
    {
        const string Xml = "<a xmlns='urn:a'> </a>";
        const string Legend = """

            ├─            A child: it is in ChildNodes, in this order.
            no branch     Not a child: it is in Attributes, Entities or Notations.
            {…}           The NamespaceURI of the name before it.
            (whitespace)  Spaces and line breaks between tags are children too.

            """;
        Assert.AreEqual(Tree(Xml) + Legend, ToolRun.Watched(Xml, new() { ["TERM"] = "dumb" }, "tree", "-").Exits(0).Output);
    }

    [TestMethod]
    [DataRow("--depth x", "--depth takes a number from 0")]
    [DataRow("--limit 0", "--limit takes a number from 1")]
    [DataRow("--color red", "--color takes auto or always or never")]
    [DataRow("--color", "--color")]
    [DataRow("--svg --color never", "cannot go with --svg")]
    public void ABadFlagIsNamed(string flags, string message) => Assert.Contains(message, ToolRun.Piped("<a/>", ["tree", "-", .. flags.Split(' ')]).Exits(2).Error);

    [TestMethod]
    public void AnIllFormedDocumentShowsNoTree() => Assert.IsEmpty(ToolRun.Piped("<a><b></a>", "tree", "-").Exits(1).Output);

    private static string Tree(string xml, params string[] flags) => ToolRun.Piped(xml, ["tree", "-", .. flags]).Exits(0).Output;
}
