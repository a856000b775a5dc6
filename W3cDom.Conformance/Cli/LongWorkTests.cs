using System.Diagnostics;
using System.Text;
using W3cDom.Cli;

namespace W3cDom.Conformance.Cli;

[TestClass]
public class LongWorkTests
{
    private static readonly string Records = string.Concat(Enumerable.Repeat("<b>&amp;</b>", 100_000));

    [TestMethod]
    public void CheckIsNotBoundByTheSizeOfATree() => ToolRun.Piped($"<a>{Records}</a>", "check", "--max-document-size", "1K", "-").Exits(0);

    [TestMethod]
    public void QuickWorkShowsNoProgress() => Assert.IsEmpty(Watch($"<a>{Records}</a>", TimeSpan.Zero));

    [TestMethod]
    public void ProgressIsWipedAtTheEndAndBeforeAMessage()
    {
        Assert.MatchesRegex(@"\r<stdin>: 1 of 1 MB, 100%\r {24}\r\z", Watch($"<a>{Records}</a>", TimeSpan.FromSeconds(1)));
        Assert.MatchesRegex(@"%\r +\r<stdin>:1:\d+: error: ", Watch($"<a>{Records}", TimeSpan.FromSeconds(1)));
    }

    [TestMethod]
    [DataRow("--recover", "<a>", 1)]
    [DataRow("--validate", "<a>", 1)]
    [DataRow("--html-entities", "<!DOCTYPE a SYSTEM 'a.dtd'><a>", 2)]
    public void CheckStopsWhenNobodyReadsItsMessages(string flag, string start, int exitCode)
    {
        using var input = new MemoryStream(Encoding.UTF8.GetBytes($"{start}<b/>&<b/>{Records}</a>"));
        using var closed = new ClosedPipe();
        Assert.AreEqual(exitCode, Tool.Run(["check", flag, "-"], new Terminal(input, Stream.Null, closed)));
        Assert.IsLessThan(input.Length / 2, input.Position);
    }

    [TestMethod]
    public void FormatFinishesItsOutputWhenNobodyReadsItsMessages()
    {
        using var input = new MemoryStream("<a>&"u8.ToArray());
        using var output = new MemoryStream();
        using var closed = new ClosedPipe();
        Assert.AreEqual(0, Tool.Run(["format", "--recover", "-"], new Terminal(input, output, closed)));
        Assert.AreEqual("<a>&amp;</a>", Encoding.UTF8.GetString(output.ToArray()));
    }

    [TestMethod]
    [DataRow("tree")]
    [DataRow("format")]
    public void AClosedOutputEndsTheRunQuietly(string command)
    {
        using var input = new MemoryStream("<a/>"u8.ToArray());
        using var closed = new ClosedPipe();
        using var error = new MemoryStream();
        Assert.AreEqual(0, Tool.Run([command, "-"], new Terminal(input, closed, error)));
        Assert.AreEqual(0, error.Length);
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void TheRealToolNoticesAClosedPipe()
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(Tool).Assembly.Location, "check", "--recover", "-"]) { RedirectStandardInput = true, RedirectStandardError = true };
        using Process tool = Process.Start(start);
        tool.StandardError.Close();

        // This is far more than a pipe holds, so the write fails only if the tool has stopped reading.
        Assert.Throws<IOException>(() => tool.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes($"<a>&<b/>{Records}")));
        tool.WaitForExit();
        Assert.AreEqual(1, tool.ExitCode);
    }

    private static string Watch(string xml, TimeSpan step)
    {
        using var input = new MemoryStream(Encoding.UTF8.GetBytes(xml));
        using var error = new MemoryStream();
        Tool.Run(["check", "-"], new Terminal(input, Stream.Null, error) { ProgressClock = new SteppingClock(step) });
        return Encoding.UTF8.GetString(error.ToArray());
    }

    private sealed class SteppingClock(TimeSpan step) : TimeProvider
    {
        private long ticks;

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => ticks += step.Ticks;
    }

    private sealed class ClosedPipe : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => throw new IOException("Broken pipe", FileFault.ClosedPipe);
    }
}
