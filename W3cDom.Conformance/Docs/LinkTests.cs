using System.Text.RegularExpressions;

namespace W3cDom.Conformance.Docs;

[TestClass]
public class LinkTests
{
    public static IEnumerable<string> Pages => Repository.Manual.Concat(Repository.Files("spec", "*.md"));

    [TestMethod]
    [DynamicData(nameof(Pages))]
    public void EveryRelativeLinkResolves(string page)
    {
        string[] broken = [.. MarkdownPage.Load(page).Links.Where(link => IsBroken(page, link))];
        Assert.IsEmpty(broken, $"{page} links to what is not there: {string.Join(", ", broken)}");
    }

    [TestMethod]
    [DataRow("missing.md")]
    [DataRow("#missing")]
    [DataRow("../README.md#missing")]
    [DataRow("../LICENSE#missing")]
    [DataRow("../..")]
    public void ALinkToNothingInTheRepositoryIsBroken(string link) => Assert.IsTrue(IsBroken("spec/choices.md", link));

    [TestMethod]
    public void LinksAndAnchorsAreFoundOutsideCode()
    {
        var page = new MarkdownPage("""
            # The `w3cdom` tool, in [brief](a.md)
            ![picture](b.svg "title") <img src="c.svg"> `list[0](no)` [`code`](d.md#e)
            [name]: f.md
            ```sh
            # [comment](no)
            ```
            ## Same
            ## Same
            """);
        Assert.AreEqual("a.md b.svg c.svg d.md#e f.md", string.Join(' ', page.Links));
        Assert.AreEqual("the-w3cdom-tool-in-brief same same-1", string.Join(' ', page.Anchors));
    }

    private static bool IsBroken(string page, string link)
    {
        if (Regex.IsMatch(link, "^[a-z]+:"))
        {
            return false;
        }

        string[] parts = [.. link.Split('#', 2).Select(Uri.UnescapeDataString)];
        string path = Repository.PathOf(parts[0].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), parts[0]));
        return !Repository.Has(path)
            || (parts is [_, var anchor] && !(Path.GetExtension(path) == ".md" && MarkdownPage.Load(path).Anchors.Contains(anchor)));
    }
}
