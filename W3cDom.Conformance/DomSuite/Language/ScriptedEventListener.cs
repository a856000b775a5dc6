using W3cDom.Events;

namespace W3cDom.Conformance.DomSuite.Language;

/// <summary>An <c>EventListener</c> whose method is written in the test. It shares the test's variables.</summary>
internal sealed class ScriptedEventListener(Action<Execution> body, Execution run) : IEventListener
{
    private const string Parameter = "evt";

    public static Func<Execution, object> Compile(Construct c)
    {
        var fields = Statements.Block(c, except: "handleEvent");
        c.Declare(Parameter, typeof(IEvent));
        var method = c.FirstChild(child => Statements.Block(child));
        return execution =>
        {
            fields(execution);
            return new ScriptedEventListener(method, execution);
        };
    }

    public void HandleEvent(IEvent evt)
    {
        run.Variables[Parameter] = evt;
        try
        {
            ReturnException.ResultOf(body, run);
        }
        catch (TestFailureException failure)
        {
            run.ListenerFailure ??= failure;
        }
    }
}
