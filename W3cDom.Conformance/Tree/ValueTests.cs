using W3cDom.Level3;

namespace W3cDom.Conformance.Tree;

/// <summary>Values are made into strings in a way that depends on their length, and short ones are shared.</summary>
[TestClass]
public class ValueTests
{
    private const string Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-.,;:!?()";

    [TestMethod]
    [DataRow("#")]
    [DataRow("é")]
    [DataRow("€")]
    [DataRow("😀")]
    public void AValueOfAnyLengthKeepsAnOddCharacterAtAnyPlace(string odd)
    {
        string[] values = [.. Enumerable.Range(0, Letters.Length).SelectMany(length => Enumerable.Range(0, length + 1).Select(at => Letters[..length].Insert(at, odd)))];
        AssertReadBack(values);
    }

    [TestMethod]
    public void ValuesThatAreNearlyAlikeAreNotTakenForEachOther()
    {
        // Few rows make a small cache, so that these often meet in one slot.
        var random = new Random(5);
        for (int length = 1; length <= 66; length++)
        {
            for (int at = 0; at < length; at++)
            {
                AssertReadBack([.. Enumerable.Range(0, 100).Select(_ => new string('a', length - 1 + random.Next(2)).Insert(at, Letters[random.Next(20)].ToString()))]);
            }
        }
    }

    [TestMethod]
    public void ValuesWithTheSameSlotAndTagAreToldApart()
    {
        var random = new Random(5);
        for (int length = 1; length <= 66; length++)
        {
            for (int round = 0; round < 200; round++)
            {
                string common = new(random.GetItems<char>(Letters, length - 1));
                AssertToldApart([.. Letters.Select(letter => common.Insert(round % length, letter.ToString()))]);
            }
        }

        foreach (char letter in Letters)
        {
            AssertToldApart([.. Enumerable.Range(1, Letters.Length).Select(length => new string(letter, length))]);
        }
    }

    [TestMethod]
    public void ValuesAroundTheSizeOfAPageAreReadWhole() =>
        AssertReadBack([.. new[] { 16_383, 1, 16_384, 31, 65_535, 32, 65_536, 33, 70_000, 2 }.Select(length => new string(Letters[length % 50], length))]);

    // Just enough rows for the smallest cache, so that now and then two values have the same slot and tag.
    private static void AssertToldApart(string[] values)
    {
        IElement root = Dom.Root($"<r><k>{string.Join("</k><k>", values)}</k>{string.Concat(Enumerable.Repeat("<z/>", 115))}</r>");
        CollectionAssert.AreEqual(values, root.ChildNodes.Take(values.Length).Select(k => k.TextContent).ToArray());
    }

    private static void AssertReadBack(string[] values)
    {
        string xml = $"<r>{string.Concat(values.Select(value => $"<k a='{value}'>{value}</k>"))}</r>";
        Assert.AreEqual(string.Concat(values), Dom.Root(xml).TextContent);
        INodeList children = Dom.Root(xml).ChildNodes;
        CollectionAssert.AreEqual(values, children.Select(k => ((IElement)k).GetAttribute("a")).ToArray());
        CollectionAssert.AreEqual(values, children.Select(k => k.FirstChild.NodeValue).ToArray());

        using var reader = new XmlPullReader(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(xml)));
        List<string> pulled = [];
        while (reader.Read())
        {
            if (reader.NodeType == PullNodeType.Text)
            {
                pulled.Add(reader.Value);
            }
        }

        CollectionAssert.AreEqual(values, pulled);
    }

    [TestMethod]
    public void ValuesThatAreReadAgainAndAgainStayTheSameAndAreNotMadeAnew()
    {
        string value = new('é', 100);
        IElement k = Dom.Root($"<r><k a='{value}'>{value}</k><j>a<i>{value}</i><![CDATA[b]]></j></r>").Find("k");
        for (int i = 0; i < 50; i++)
        {
            Assert.AreEqual((value, value, string.Empty), (k.GetAttribute("a"), k.TextContent, k.GetAttribute("b")));
            Assert.AreEqual($"{value}a{value}b", k.ParentNode.TextContent);
        }

        Assert.AreSame(k.GetAttribute("a"), k.GetAttribute(new string('a', 1)));
        Assert.AreSame(k.TextContent, k.FirstChild.NodeValue);
    }
}
