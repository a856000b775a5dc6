using System.Globalization;
using System.Text.Json.Nodes;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.Selectors;

/// <summary>Holds selectors to Chromium's answers, and to those of web-platform-tests.</summary>
[TestClass]
public class BrowserSelectorTests
{
    private static readonly OutsideFolder Folder = new("W3CDOM_BROWSER");

    [TestMethod]
    [DataRow("selectors.jsonl", 1484)]
    [DataRow("wpt/selectors.jsonl", 552)]
    public void EveryCaseGetsTheBrowsersAnswer(string file, int count)
    {
        string path = Folder.PathOf(file);
        string[] lines = File.ReadAllLines(path);
        List<string> failures = [];
        foreach (JsonNode test in lines.Select(line => JsonNode.Parse(line)))
        {
            string xml = (string)test["xml"] ?? File.ReadAllText(Path.Combine(Path.GetDirectoryName(path), (string)test["fixture"]));
            IDocument document = DOMParser.Parse(xml);
            string expected = test["expected"] is JsonArray paths ? string.Join(' ', paths) : (string)test["expected"];

            // A fresh document has not made its nodes yet, and is searched in another way.
            string fresh = Answer(document, test);
            _ = document.DescendantElements().Count(element => element.Attributes.Item(0) is not null);
            string touched = Answer(document, test);
            if (fresh != expected || touched != expected)
            {
                failures.Add($"{test["id"]}: {test["selector"]} gave [{fresh}], then [{touched}], not [{expected}]");
            }
        }

        Assert.HasCount(count, lines);
        Assert.AreEqual(0, failures.Count, string.Join('\n', failures.Take(20)));
    }

    private static string Answer(IDocument document, JsonNode test)
    {
        string selector = (string)test["selector"];
        INode context = ((string)test["context"]).Split('/', StringSplitOptions.RemoveEmptyEntries)
            .Aggregate((INode)document, (node, index) => node.Children[int.Parse(index, CultureInfo.InvariantCulture)]);
        try
        {
            IEnumerable<IElement> found = (string)test["op"] switch
            {
                "matches" => ((IElement)context).Matches(selector) ? [(IElement)context] : [],
                "closest" => ((IElement)context).Closest(selector) is { } closest ? [closest] : [],
                _ => context.QuerySelectorAll(selector),
            };
            if (found is IElementCollection all)
            {
                Assert.AreSame(all.Item(0), context.QuerySelector(selector), selector);
            }

            return string.Join(' ', found.Select(PathOf));
        }
        catch (DOMException error) when (error.Code == DOMExceptionCode.Syntax)
        {
            return "SYNTAX_ERR";
        }
    }

    private static string PathOf(INode node) =>
        node.ParentNode is { } parent ? $"{PathOf(parent)}/{parent.Children.TakeWhile(child => child != node).Count()}" : string.Empty;
}
