using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace W3cDom.Conformance.Files;

/// <summary>Each NAME.xml gives NAME.c14n, or is refused on the line that NAME.error starts with.</summary>
[TestClass]
public class CaseFileTests
{
    private static readonly OutsideFolder Cases = new("W3CDOM_CASES");
    private static readonly int[] ReadSizes = [1, 2, 3, 7, 4096];

    public static IEnumerable<string> WellFormed => Cases.Names("*.c14n");

    public static IEnumerable<string> IllFormed => Cases.Names("*.error");

    [TestMethod]
    [DynamicData(nameof(WellFormed))]
    public void AWellFormedCaseGivesItsCanonicalFormAtEveryReadSize(string name)
    {
        string path = Cases.PathOf(name);
        string expected = Encoding.UTF8.GetString(File.ReadAllBytes(path));
        foreach (int readSize in ReadSizes)
        {
            Assert.AreEqual(expected, DOMSerializer.ToXml(Load(path, readSize), new SerializeOptions { Canonical = true }), $"Read size {readSize}");
        }
    }

    [TestMethod]
    [DynamicData(nameof(IllFormed))]
    public void AnIllFormedCaseGivesOneErrorAtEveryReadSize(string name)
    {
        string path = Cases.PathOf(name);
        string demand = File.ReadAllText(path);
        XmlParseException[] faults = [.. ReadSizes.Select(readSize => Assert.Throws<XmlParseException>(() => Load(path, readSize)))];
        Assert.HasCount(1, faults.DistinctBy(fault => fault.Message));
        Assert.AreEqual(int.Parse(demand.Split(' ')[0], CultureInfo.InvariantCulture), faults[0].Line);

        // The rest of the demand is prose, in which a word that the message must have stands in quotes or brackets.
        foreach (Match word in Regex.Matches(demand, """(?<=["(])\w+(?=[")])"""))
        {
            Assert.Contains(word.Value, faults[0].Reason);
        }
    }

    private static IDocument Load(string resultPath, int readSize)
    {
        using var stream = new TrickleStream(File.ReadAllBytes(Path.ChangeExtension(resultPath, ".xml")), readSize);
        return DOMParser.Load(stream);
    }
}
