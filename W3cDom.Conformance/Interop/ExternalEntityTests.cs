using System.Xml;
using System.Xml.XPath;
using W3cDom.Conformance.Reading;
using W3cDom.Interop;
using W3cDom.Level3;

namespace W3cDom.Conformance.Interop;

/// <summary>Content from other files keeps its base URI and its IDs.</summary>
[TestClass]
public class ExternalEntityTests
{
    private const string Main = "file:///book/main.xml";
    private const string Part = "file:///book/sub/part.xml";
    private const string Deep = "file:///book/sub/deep/d.xml";

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void ContentHasTheBaseOfItsEntity(bool expand)
    {
        string expected = $"r={Main} p={Part} i={Part} pi={Part} d={Deep} q={Part} d={Deep} s={Part} z={Main} d={Deep}";
        IDocument parsed = Parse(expand);
        foreach (INode document in new[] { parsed, Parse(expand).CloneNode(true), DOMParser.Load(parsed.CreateReader()) })
        {
            Assert.AreEqual(expected, Bases(document.CreateNavigator()));
            Assert.AreEqual(expected, Bases(new XPathDocument(document.CreateReader()).CreateNavigator()));
            Assert.AreEqual(Part, document.CreateNavigator().SelectSingleNode("//p/@k").BaseURI);
            INodeList nodes = document.SelectNodes("//* | //processing-instruction()");
            Assert.AreEqual(
                expected.Replace($"s={Part}", "s=file:///book/sub/x/", StringComparison.Ordinal),
                string.Join(' ', nodes.Select(node => $"{node.NodeName}={node.BaseURI}")));
        }

        static string Bases(XPathNavigator root) => string.Join(
            ' ', root.Select("//* | //processing-instruction()").Cast<XPathNavigator>().Select(node => $"{node.Name}={node.BaseURI}"));
    }

    [TestMethod]
    public void AnIdFromTheExternalSubsetIsFoundThroughTheReader()
    {
        using XmlReader reader = Parse(expand: true).CreateReader();
        Assert.AreEqual("p", new XPathDocument(reader).CreateNavigator().Evaluate("name(id('one'))"));
    }

    private static IDocument Parse(bool expand)
    {
        const string Xml = """
            <!DOCTYPE r SYSTEM 'r.dtd' [<!ENTITY part SYSTEM 'sub/part.xml'><!ENTITY deep SYSTEM 'sub/deep/d.xml'><!ENTITY own '<i/>'>]>
            <r>a&part;b<z>&deep;</z></r>
            """;
        var resolver = new MemoryResolver(new()
        {
            ["r.dtd"] = "<!ATTLIST p k ID #IMPLIED>",
            ["sub/part.xml"] = "t<p k='one'>&own;</p><?pi?>&deep;<q>&deep;</q><s xml:base='x/'/>",
            ["sub/deep/d.xml"] = "<d/>",
        });
        return DOMParser.Parse(Xml, new ParseOptions { BaseUri = Main, Resolver = resolver, ExpandEntityReferences = expand });
    }
}
