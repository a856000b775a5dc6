using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace W3cDom.Playground;

/// <summary>Is called by the learner's program at each statement, and keeps the steps.</summary>
/// <param name="document">The page's <c>doc</c>, if the program uses it.</param>
internal sealed class Recorder(IDocument? document)
{
    private const int MaxSteps = 500;
    private const int MaxRows = 15_000;
    private const int MaxOutput = 100_000;
    private const int MaxCalls = 200;
    private const int MaxSeconds = 5;

    private readonly List<Step> steps = [];
    private readonly Camera camera = new();
    private readonly StringBuilder printed = new();
    private readonly Stopwatch running = new();
    private object?[] topLevel = [];
    private object?[] inner = [];
    private int rows;
    private int calls;

    public IDocument? Document => document;

    public TextWriter Output => field ??= new StringWriter(printed, CultureInfo.InvariantCulture) { NewLine = "\n" };

    /// <summary>The line of the statement that is running.</summary>
    public int Line { get; private set; }

    private bool IsFull => steps.Count > MaxSteps || rows > MaxRows;

    public void Begin()
    {
        steps.Add(Snapshot(line: 0, []));
        running.Start();
    }

    public void At(int line)
    {
        Line = line;
        string? passed = running.Elapsed.TotalSeconds > MaxSeconds ? $"has run for {MaxSeconds} seconds. Does this loop ever end?"
            : printed.Length > MaxOutput ? "has printed more than the page can show. Does this loop ever end?"
            : calls > MaxCalls ? $"is {MaxCalls} calls deep. Does this recursion ever end?"
            : null;
        if (passed is not null)
        {
            throw new StopException($"The program {passed}");
        }
    }

    /// <summary>Notes that a function is running, until the result is disposed of.</summary>
    public IDisposable InCall()
    {
        calls++;
        return new Call(this, Line);
    }

    /// <param name="variables">A name, its value, the next name, and so on.</param>
    public void After(int line, bool isTopLevel, object?[] variables)
    {
        (topLevel, inner) = isTopLevel ? (variables, []) : (topLevel, variables);
        if (!IsFull)
        {
            // Taking the picture is not the program's time.
            running.Stop();
            steps.Add(Snapshot(line, [.. inner, .. topLevel]));
            running.Start();
        }
    }

    public Trace End(Problem? problem)
    {
        string? remark = IsFull ? $"Only the first {steps.Count - 1} steps were kept. The last step shows how the run ended." : null;
        printed.Length = Math.Min(printed.Length, MaxOutput);
        steps.Add(Snapshot(problem?.Line ?? 0, problem is null ? topLevel : [.. inner, .. topLevel]));
        return new Trace(steps, printed.ToString(), problem is null ? [] : [problem], remark);
    }

    public Step Snapshot(int line, object?[] variables)
    {
        object?[] all = document is null ? variables : [.. variables, "doc", document];
        (string Name, object? Value)[] named = [.. all.Chunk(2).Select(pair => (Name: (string)pair[0]!, pair[1])).DistinctBy(pair => pair.Name)];
        Step step = camera.Take(line, printed.Length, named);
        rows += step.Trees.Sum(tree => tree.Rows.Length);
        return step;
    }

    private sealed class Call(Recorder recorder, int callersLine) : IDisposable
    {
        public void Dispose()
        {
            recorder.calls--;
            recorder.Line = callersLine;
        }
    }
}
