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
            ├─ DocumentType p:a
            │     Entity logo system="l.png" notation="png"
            │     Notation png public="PNG"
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
    public void AnIllFormedDocumentShowsNoTree() => Assert.IsEmpty(ToolRun.Piped("<a><b></a>", "tree", "-").Exits(1).Output);
}
