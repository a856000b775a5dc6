using System.Text;
using W3cDom.Cli;

namespace W3cDom.Conformance.Cli;

[TestClass]
public class UsageTests
{
    [TestMethod]
    [DataRow("--help", "w3cdom [command]")]
    [DataRow("check --help", "well-formed")]
    [DataRow("format --help", "--indent <N>")]
    [DataRow("tree -h", "standard input")]
    [DataRow("--version", ".")]
    public void HelpGoesToStandardOutput(string call, string expected)
    {
        ToolRun run = ToolRun.Of(call.Split(' ')).Exits(0);
        Assert.Contains(expected, run.Output);
        Assert.IsEmpty(run.Error);
    }

    [TestMethod]
    [DataRow("", "command")]
    [DataRow("polish -", "polish")]
    [DataRow("check", "check")]
    [DataRow("check --strict -", "--strict")]
    [DataRow("tree a.xml b.xml", "b.xml")]
    [DataRow("tree --load-external no-such-folder -", "no-such-folder")]
    [DataRow("format - --indent", "--indent")]
    [DataRow("format - --indent wide", "wide")]
    [DataRow("format - --indent -1", "-1")]
    [DataRow("format - --indent 2000000000", "2000000000")]
    [DataRow("format - --encoding klingon", "klingon")]
    [DataRow("format - --newline cr", "lf or crlf")]
    [DataRow("check - --encoding klingon", "klingon")]
    [DataRow("check - --max-depth -1", "-1")]
    [DataRow("check - --max-depth 2G", "2G")]
    [DataRow("check - --max-document-size K", "64K")]
    [DataRow("tree - --whitespace none", "keep or drop or collapse")]
    [DataRow("format - --canonical --indent 2", "--indent")]
    [DataRow("format - --in-place", "standard input")]
    [DataRow("format a.xml --in-place --output b.xml", "not both")]
    public void ABadCallExitsWith2AndSaysWhy(string call, string expected)
    {
        ToolRun run = ToolRun.Piped("<a/>", call.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Exits(2);
        Assert.StartsWith("w3cdom: error: ", run.Error);
        Assert.Contains(expected, run.Error);
        Assert.Contains("--help", run.ErrorLines[^1]);
        Assert.IsEmpty(run.Output);
    }

    [TestMethod]
    public void AnEmptyPathIsABadCall()
    {
        Assert.Contains("FILE is empty", ToolRun.Of("check", string.Empty).Exits(2).Error);
        Assert.Contains("--output is empty", ToolRun.Piped("<a/>", "format", "-", "--output", string.Empty).Exits(2).Error);
    }

    [TestMethod]
    public void AnAtSignStartsAFileName() =>
        Assert.StartsWith("@absent.xml: error: Cannot read", ToolRun.Of("check", "@absent.xml").Exits(2).Error);

    [TestMethod]
    public void TheExitCodeStandsWhenMessagesCannotBeWritten()
    {
        using var input = new MemoryStream("<open>"u8.ToArray());
        using var full = new FullDisk();
        Assert.AreEqual(1, Tool.Run(["check", "-"], new Terminal(input, Stream.Null, full)));
    }

    [TestMethod]
    [DataRow("tree")]
    [DataRow("format")]
    public void OutputThatCannotBeWrittenGivesOneLineAndNoStackTrace(string command)
    {
        using var input = new MemoryStream("<shelf/>"u8.ToArray());
        using var full = new FullDisk();
        using var error = new MemoryStream();
        Assert.AreEqual(2, Tool.Run([command, "-"], new Terminal(input, full, error)));
        Assert.AreEqual("w3cdom: error: Cannot write to standard output: The disk is full.\n", Encoding.UTF8.GetString(error.ToArray()));
    }

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => throw new IOException("The disk is full.");
    }
}
