using System.Reflection;
using W3cDom.Events;
using W3cDom.Ranges;

namespace W3cDom.Playground;

/// <summary>Runs a program to its end at once. The page then steps through the record, which is why it can step back.</summary>
internal static class Runner
{
    private const string Spec = "https://www.w3.org/TR/";

    // The tree shows entity references, as the DOM has nodes for them.
    private static readonly ParseOptions Reading = new() { ExpandEntityReferences = false, MaxDocumentSize = 1 << 20, MaxEntityExpansion = 1 << 20 };

    public static IDocument Parse(string xml) => DOMParser.Parse(xml, Reading);

    public static Trace Run(string xml, string code)
    {
        var program = new LearnersProgram(code);
        if (program.Errors.Length > 0)
        {
            return new Trace([], string.Empty, program.Errors);
        }

        var recorder = new Recorder(program.UsesPageDocument ? Parse(xml) : null);
        if (program.Load(recorder)?.EntryPoint is not { } main)
        {
            return new Trace([], string.Empty, program.Errors);
        }

        Console.SetOut(recorder.Output);
        Console.SetError(recorder.Output);
        int faultyLine = 0;
        try
        {
            recorder.Begin();
            Call(main);
            return recorder.End(problem: null);
        }
        catch (Exception fault) when ((faultyLine = recorder.Line) >= 0)
        {
            // The filter runs before the calls are left, while the line is still that of the innermost.
            return recorder.End(ProblemOf(fault, faultyLine));
        }
    }

    // A delegate lets an exception pass straight through, where reflection would catch it and throw it again.
    private static void Call(MethodInfo main)
    {
        switch (main.ReturnType == typeof(void), main.GetParameters().Length)
        {
            case (true, 1):
                main.CreateDelegate<Action<string[]>>()([]);
                break;
            case (true, _):
                main.CreateDelegate<Action>()();
                break;
            case (false, 1):
                main.CreateDelegate<Func<string[], int>>()([]);
                break;
            default:
                main.CreateDelegate<Func<int>>()();
                break;
        }
    }

    private static Problem ProblemOf(Exception fault, int line)
    {
        (string title, string? link) = fault switch
        {
            DOMException dom => ($"DOMException, code {(int)dom.Code}", Spec + "DOM-Level-3-Core/core.html#ID-17189187"),
            RangeException range =>
                ($"RangeException, code {(int)range.Code}", Spec + "DOM-Level-2-Traversal-Range/ranges.html#RangeException"),
            EventException sent =>
                ($"EventException, code {(int)sent.Code}", Spec + "DOM-Level-2-Events/events.html#Events-EventException"),
            StopException => ("Stopped", null),
            _ => (fault.GetType().Name, null),
        };
        return new Problem("code", Math.Max(line, 1), 0, title, fault.Message, link);
    }
}
