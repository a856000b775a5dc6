using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;
using W3cDom.Cli;

namespace W3cDom.Playground;

/// <summary>What the page's worker calls. Each answer is JSON.</summary>
internal static partial class Program
{
    [JSExport]
    public static string Start() => JsonSerializer.Serialize(new Site(Ink.All, Note.All.Select(Legend), Lessons.All()), Json.Default.Site);

    /// <summary>The tree of the XML as it is typed, which needs no compiler.</summary>
    [JSExport]
    public static string Show(string xml) => Answer(() =>
    {
        var recorder = new Recorder(Runner.Parse(xml));
        return new Trace([recorder.Snapshot(line: 0, [])], string.Empty, []);
    });

    [JSExport]
    public static string Check(string code) => Answer(() => new Trace([], string.Empty, new LearnersProgram(code).Errors));

    [JSExport]
    public static string Run(string xml, string code) => Answer(() => Runner.Run(xml, code));

    private static void Main()
    {
        // The worker calls the members above.
    }

    private static string[] Legend(Note note) => [note.Word, note.Meaning];

    private static string Answer(Func<Trace> work)
    {
        Trace trace;
        try
        {
            trace = work();
        }
        catch (XmlParseException fault)
        {
            trace = new Trace([], string.Empty, [new Problem("xml", fault.Line, fault.Column, "XML error", fault.Cause)]);
        }

        return JsonSerializer.Serialize(trace, Json.Default.Trace);
    }
}
