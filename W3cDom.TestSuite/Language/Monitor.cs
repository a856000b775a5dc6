using System.Reflection;

namespace W3cDom.TestSuite.Language;

/// <summary>
/// The test language's handlers for errors, events and user data, which keep all that they are given. Each is made to implement the
/// interface of the implementation under test.
/// </summary>
internal class Monitor : DispatchProxy
{
    // The IDL's numbers. They are not taken from an enum, so that its numbers are tested too.
    private const int Capturing = 1;
    private const int AtTarget = 2;
    private const int Bubbling = 3;

    // In the IDL's order, from 1.
    private static readonly string[] Severities = ["SEVERITY_WARNING", "SEVERITY_ERROR", "SEVERITY_FATAL_ERROR"];

    private readonly List<(object? Event, int Phase)> heard = [];

    public List<object?> AllErrors { get; } = [];

    public List<object?> AllNotifications { get; } = [];

    public List<object?> AllEvents => heard.ConvertAll(call => call.Event);

    public List<object?> CapturedEvents => In(Capturing);

    public List<object?> AtEvents => In(AtTarget);

    public List<object?> BubbledEvents => In(Bubbling);

    public static Func<Execution, object?> Compile(Construct c)
    {
        Type handler = c.Binding.Require(c.Required("type") switch
        {
            "DOMErrorMonitor" => "DOMErrorHandler",
            "UserDataMonitor" => "UserDataHandler",
            _ => "EventListener",
        });
        return _ => Create(handler, typeof(Monitor));
    }

    public static Func<Execution, Verdict> LowerSeverity(Construct c)
    {
        var monitor = c.Operand("obj");
        string? name = c.OneOf("severity", Severities);
        int limit = Array.IndexOf(Severities, name) + 1;
        return run =>
        {
            object? grave = ((Monitor)monitor(run)!).AllErrors.Find(error => Values.NumberIn(error!, "Severity") >= limit);
            return new(grave is null, $"nothing as grave as {name}", $"{(grave is null ? null : Values.Property(grave, "Message"))}");
        };
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args)
    {
        switch (targetMethod!.Name, args)
        {
            case ("HandleError", [var error]):
                AllErrors.Add(error);
                return true;
            case ("HandleEvent", [{ } heardOf]):
                heard.Add((heardOf, Values.NumberIn(heardOf, "EventPhase")));
                return null;
            case ("Handle", [var operation, var key, var data, var source, var destination]):
                AllNotifications.Add(new Notification(operation, key, data, source, destination));
                return null;
            default:
                throw new MissingMethodException($"The IDL has no {targetMethod.Name} on a handler.");
        }
    }

    private List<object?> In(int phase) => [.. heard.Where(call => call.Phase == phase).Select(call => call.Event)];
}
