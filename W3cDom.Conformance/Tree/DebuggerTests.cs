using System.Diagnostics;
using System.Reflection;
using System.Text.RegularExpressions;
using W3cDom.Interop;

namespace W3cDom.Conformance.Tree;

/// <summary>Reads the debugger's attributes by reflection, as a debugger does.</summary>
[TestClass]
public class DebuggerTests
{
    private const string Xml = """
        <!DOCTYPE r [<!ENTITY e "x"><!ENTITY bad "<open>"><!NOTATION n SYSTEM "n"><!ATTLIST r unit CDATA "g">]>
        <r><item id="1">a&#10;b</item><![CDATA[<]]><!--c--><?go now?>&e;</r>
        """;

    private readonly IDocument doc = DOMParser.Parse(Xml, new ParseOptions { ExpandEntityReferences = false });

    private INode[] EveryKind =>
    [
        doc, doc.CreateDocumentFragment(), doc.Doctype, .. doc.Doctype.Entities, .. doc.Doctype.Notations,
        .. doc.DocumentElement.ChildNodes, Item.FirstChild, Item.Attributes[0],
    ];

    private INode Item => doc.DocumentElement.FirstChild;

    [TestMethod]
    public void EveryKindOfNodeShowsAsItsOwnMarkup()
    {
        string[] expected =
        [
            "#document", "#document-fragment", "<!DOCTYPE r>", "<!ENTITY e>", "<!ENTITY bad>", "<!NOTATION n>",
            "<item id=\"1\">", "<![CDATA[<]]>", "<!--c-->", "<?go now?>", "&e;", "#text \"a\\nb\"", "id=\"1\"",
        ];
        CollectionAssert.AreEqual(expected, EveryKind.Select(Summary).ToArray());
        CollectionAssert.AreEquivalent(Enum.GetValues<NodeType>(), EveryKind.Select(node => node.NodeType).Distinct().ToArray());
    }

    [TestMethod]
    public void EveryKindOfNodeOpensToPropertiesOfTheDomOnly()
    {
        foreach (INode node in EveryKind.Append(DOMImplementation.CreateDocumentType("unused", null, null)))
        {
            Dictionary<string, object> shown = Open(node);
            Assert.AreEqual(node.IsReadOnly, shown["IsReadOnly"]);
            Assert.AreEqual($"Length = {node.ChildNodes.Length}", Summary(shown["ChildNodes"]));
            PropertyInfo[] dom = [.. node.GetType().GetInterfaces().SelectMany(face => face.GetProperties())];
            foreach (string name in shown.Keys.Except(["IsReadOnly"]))
            {
                Assert.AreEqual(dom.Single(property => property.Name == name).GetValue(node), shown[name], name);
            }
        }

        Assert.IsFalse((bool)Open(doc.DocumentElement.GetAttributeNode("unit"))["Specified"]);
    }

    [TestMethod]
    public void EveryKindOfListOpensToItsNodes()
    {
        IReadOnlyList<INode>[] lists =
        [
            Item.ChildNodes, Item.Attributes, doc.Doctype.Entities, doc.GetElementsByTagName("*"), doc.DocumentElement.Children, doc.SelectNodes("//node()"),
        ];
        foreach (IReadOnlyList<INode> list in lists)
        {
            Assert.AreEqual($"Length = {list.Count}", Summary(list));
            CollectionAssert.AreEqual(list.ToArray(), Open(list).Values.ToArray());
        }
    }

    [TestMethod]
    public void ALargeNodeThatCannotBeWrittenShowsInOneShortLine()
    {
        IElement element = doc.CreateElement("big");
        element.AppendChild(doc.CreateComment("--\uD800"));
        for (int i = 0; i < 100; i++)
        {
            element.SetAttribute($"a{i}", "\0" + new string('x', 10_000));
        }

        Assert.ThrowsExactly<XmlWriteException>(element.ToString);
        Assert.MatchesRegex("""^<big( a[0-3]="\\u0000x{79}…"){4} …>$""", Summary(element));
        Assert.AreEqual(@"<!----\uD800-->", Summary(element.FirstChild));
    }

    private static string Summary(object value) => Regex.Replace(
        value.GetType().GetCustomAttribute<DebuggerDisplayAttribute>().Value,
        @"\{(\w+)(,nq)?\}",
        match => value.GetType().GetProperty(match.Groups[1].Value, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).GetValue(value).ToString());

    private static Dictionary<string, object> Open(object value)
    {
        Type proxy = Type.GetType(value.GetType().GetCustomAttribute<DebuggerTypeProxyAttribute>().ProxyTypeName);
        return Members(Activator.CreateInstance(proxy, value)).ToDictionary();
    }

    private static IEnumerable<(string Name, object Value)> Members(object value) => value switch
    {
        null => [],
        object[] items => items.Select((item, i) => ($"[{i}]", item)),
        _ => value.GetType().GetProperties().SelectMany(property =>
            property.GetCustomAttribute<DebuggerBrowsableAttribute>()?.State == DebuggerBrowsableState.RootHidden
                ? Members(property.GetValue(value))
                : [(property.Name, property.GetValue(value))]),
    };
}
