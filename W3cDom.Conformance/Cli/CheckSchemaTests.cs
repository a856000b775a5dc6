using W3cDom.Conformance.Schema;

namespace W3cDom.Conformance.Cli;

[TestClass]
public sealed class CheckSchemaTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Orders => folder.Write("orders.xsd", Xsd.Text(Xsd.Orders));

    public void Dispose() => folder.Dispose();

    [TestMethod]
    public void AValidDocumentPrintsNothing() =>
        Assert.IsEmpty(ToolRun.Piped("<order><item>1</item></order>", "check", "--schema", Orders, "-").Exits(0).Error);

    [TestMethod]
    public void EveryErrorOfEveryFileIsPrintedWithItsPlace()
    {
        string first = folder.Write("first.xml", "<order>\n  <item code='x'>1</item>\n  <item>0</item>\n</order>");
        string second = folder.Write("second.xml", "<bill/>");

        string[] lines = ToolRun.Of("check", "--schema", Orders, "--max-diagnostics", "1", first, second).Exits(1).ErrorLines;

        Assert.AreSequenceEqual([$"{first}:2:9", $"{first}:3:3", $"{second}:1:1"], lines.Select(line => line.Split(": error: ")[0]));
    }

    [TestMethod]
    public void SeveralSchemasAreUsedTogether()
    {
        string bills = folder.Write("bills.xsd", Xsd.Text("<xs:element name='bill' type='item'/>"));
        ToolRun.Piped("<bill>1</bill>", "check", "--schema", bills, "--schema", Orders, "-").Exits(0);
    }

    [TestMethod]
    public void AFaultySchemaIsABadCallAndIsReportedOnce()
    {
        string schema = folder.Write("bad.xsd", Xsd.Text("\n<xs:element name='a' type='tea'/>"));
        string file = folder.Write("a.xml", "<a/>");
        Assert.StartsWith($"{schema}:2:", ToolRun.Of("check", "--schema", schema, file, file).Exits(2).ErrorLines.Single());
    }

    [TestMethod]
    public void ASchemaThatCannotBeReadIsNamed()
    {
        string missing = folder.PathOf("missing.xsd");
        ToolRun run = ToolRun.Piped("<a/>", "check", "--schema", Orders, "--schema", missing, "-").Exits(2);
        Assert.AreEqual($"{missing}: error: Cannot read the schema: it does not exist.\n", run.Error);
        Assert.Contains("empty", ToolRun.Piped("<a/>", "check", "--schema", string.Empty, "-").Exits(2).Error);
    }

    [TestMethod]
    public void ASchemaNeedsNamespaces() =>
        Assert.Contains("--no-namespaces", ToolRun.Piped("<a/>", "check", "--no-namespaces", "--schema", Orders, "-").Exits(2).Error);
}
