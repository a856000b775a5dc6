using System.Globalization;
using System.Xml;
using System.Xml.XPath;
using W3cDom.Conformance.Files;
using W3cDom.Conformance.Tree;
using W3cDom.Interop;

namespace W3cDom.Conformance.Interop;

/// <summary>Our navigator gives what <see cref="XPathDocument"/>'s does, and our reader what <see cref="XmlReader"/> does.</summary>
[TestClass]
public class AgreementTests
{
    private static readonly OutsideFolder Corpus = new("W3CDOM_CORPUS");

    private static readonly string[] Expressions =
    [
        "/", "/node()", "/*/node()", "/*/*[last()]", "/*/*[position() mod 7 = 2]/*[1]", "/*/text()[2]", "//comment()", "//processing-instruction()",
        "//text()", "//@*", "/*/*[2]/descendant::*", "/*/*[last()]/descendant-or-self::node()", "/*/*/*[1]/..", "/*/*/@*/parent::*",
        "(//*)[last()]/ancestor::*", "/descendant::text()[3]/ancestor-or-self::node()", "/*/node()[2]/following-sibling::node()",
        "/*/node()[last()]/preceding-sibling::node()", "/*/*[last()]/preceding-sibling::node()[1]", "/*/*[last() - 1]/following::node()",
        "/*/*[2]/preceding::node()", "/descendant::*[@*][1]/@*[1]/following::*[1]", "/*/*[last()]/@*/preceding::*[1]", "/*/node()/self::*",
        "/*/namespace::*", "/*/*[1]/*[1]/namespace::*", "/*/*[1]/namespace::xml/..", "/*/*[2]/@* | /*/*[1] | /*/text() | /*/@* | /",
        "/*/*[1]/node() | /*/namespace::xml | /*", "/*/*/*[lang('fr')]", "/*/*[lang('en')]", "/*/*/*[@xml:lang][1]",
        "/*/*[not(node())]", "/*/*/*[local-name() != name()]", "/*/*[namespace-uri() = namespace-uri(/*)]", "count(//node())", "string(/)",
        "sum(/*/*[number() = number()])", "normalize-space(/*/*[1])", "name(/*/@*[last()])", "string-length(/*/text())", "/*/* = /*/*[2]",
    ];

    public static IEnumerable<string> Documents => Corpus.Names("*");

    public static IEnumerable<string> Texts => Samples.All;

    [TestMethod]
    [DynamicData(nameof(Texts))]
    public void QueriesAgreeOnSamples(string xml)
    {
        AssertSameResults(xml, DOMParser.Parse(xml));
        AssertSameResults(xml, Dom.Parse(xml));
    }

    [TestMethod]
    [DynamicData(nameof(Texts))]
    public void NodeStreamsAgreeOnSamples(string xml)
    {
        AssertSameStream(xml, DOMParser.Parse(xml));
        AssertSameStream(xml, Dom.Parse(xml));
    }

    [TestMethod]
    [DynamicData(nameof(Texts))]
    public void EveryPairOfNodesIsInTheSameOrder(string xml)
    {
        const string All = "/ | //node() | //@* | //namespace::*";
        using XmlReader reader = Samples.SystemReader(xml);
        AssertSame(Orders(new XPathDocument(reader, XmlSpace.Preserve).CreateNavigator()), Orders(Dom.Parse(xml).CreateNavigator()), All);

        static IEnumerable<XmlNodeOrder> Orders(XPathNavigator root)
        {
            XPathNavigator[] nodes = [.. root.Select(All).Cast<XPathNavigator>().Where(node => node.NodeType != XPathNodeType.Namespace || node.Name == "xml")];
            return nodes.SelectMany(first => nodes.Select(first.ComparePosition));
        }
    }

    [TestMethod]
    [DynamicData(nameof(Documents))]
    public void QueriesAgreeOnTheCorpus(string name) => AssertSameResults(File.ReadAllText(Corpus.PathOf(name)), DOMParser.Load(Corpus.PathOf(name)));

    [TestMethod]
    [DynamicData(nameof(Documents))]
    public void NodeStreamsAgreeOnTheCorpus(string name) => AssertSameStream(File.ReadAllText(Corpus.PathOf(name)), DOMParser.Load(Corpus.PathOf(name)));

    [TestMethod]
    [DynamicData(nameof(Texts))]
    public void LoadingAndWritingFromAReaderGiveWhatTheParserDoes(string xml)
    {
        IDocument parsed = DOMParser.Parse(xml);
        using XmlReader reader = Samples.SystemReader(xml);
        IDocument loaded = DOMParser.Load(reader);
        Assert.AreEqual(parsed.ToString(), loaded.ToString());
        Assert.AreEqual(Dom.Outline(parsed), Dom.Outline(loaded));

        IDocument written = DOMImplementation.CreateDocument(null, "old", null);
        written.RemoveChild(written.DocumentElement);
        using (XmlWriter writer = written.CreateWriter())
        {
            writer.WriteNode(parsed.CreateReader(), defattr: false);
        }

        Assert.AreEqual(parsed.ToString(), written.ToString());
    }

    private static void AssertSameResults(string xml, IDocument document)
    {
        using XmlReader reader = Samples.SystemReader(xml);
        XPathNavigator theirs = new XPathDocument(reader, XmlSpace.Preserve).CreateNavigator();
        XPathNavigator ours = document.CreateNavigator();
        foreach (string expression in Expressions)
        {
            AssertSame(Results(theirs, expression), Results(ours, expression), expression);
        }
    }

    private static IEnumerable<object> Results(XPathNavigator root, string expression)
    {
        object result = root.Evaluate(expression, new XmlNamespaceManager(root.NameTable));
        if (result is not XPathNodeIterator nodes)
        {
            return [Convert.ToString(result, CultureInfo.InvariantCulture)];
        }

        IEnumerable<XPathNavigator> found = nodes.Cast<XPathNavigator>();

        // XPath leaves the order of namespace nodes open.
        return (expression.EndsWith("namespace::*", StringComparison.Ordinal) ? found.OrderBy(node => node.Name, StringComparer.Ordinal) : found)
            .Select(node => (object)(node.NodeType, node.Name, node.Prefix, node.LocalName, node.NamespaceURI, node.Value));
    }

    private static void AssertSameStream(string xml, IDocument document)
    {
        using XmlReader theirs = Samples.SystemReader(xml);
        using XmlReader ours = document.CreateReader();
        AssertSame(Stream(theirs), Stream(ours), "the node stream");
    }

    // A tree keeps neither the whitespace outside its element, nor whether an empty element had an end tag.
    private static IEnumerable<object> Stream(XmlReader reader)
    {
        while (reader.Read())
        {
            if (reader is { NodeType: XmlNodeType.Whitespace, Depth: 0 })
            {
                continue;
            }

            yield return State(reader, reader.NodeType);
            while (reader.MoveToNextAttribute())
            {
                yield return (State(reader, reader.NodeType), reader.IsDefault, reader.GetAttribute(reader.Name));
                string value = string.Empty;
                while (reader.ReadAttributeValue())
                {
                    value += reader.Value;
                }

                yield return value;
            }

            reader.MoveToElement();
            if (reader.IsEmptyElement)
            {
                yield return State(reader, XmlNodeType.EndElement);
            }
        }

        yield return (reader.ReadState, reader.NodeType, reader.EOF);
    }

    private static object State(XmlReader reader, XmlNodeType type) =>
        (type, reader.Depth, reader.Name, reader.Prefix, reader.LocalName, reader.NamespaceURI, reader.Value, reader.XmlLang, reader.XmlSpace, reader.LookupNamespace("p"), reader.LookupNamespace(string.Empty));

    private static void AssertSame<T>(IEnumerable<T> expected, IEnumerable<T> actual, string what)
    {
        using IEnumerator<T> ours = actual.GetEnumerator();
        foreach (T item in expected)
        {
            Assert.IsTrue(ours.MoveNext(), what);
            Assert.AreEqual(item, ours.Current, what);
        }

        Assert.IsFalse(ours.MoveNext(), what);
    }
}
