using W3cDom.Level3;

namespace W3cDom.Conformance.DomSuite.Language;

/// <summary>A <c>DOMErrorHandler</c> whose method is written in the test. It shares the test's variables.</summary>
internal sealed class ScriptedErrorHandler(Action<Execution> body, Execution run) : IDOMErrorHandler
{
    private const string Parameter = "error";

    public static Func<Execution, object> Compile(Construct c)
    {
        var fields = Statements.Block(c, except: "handleError");
        c.Declare(Parameter, typeof(IDOMError));
        var method = c.FirstChild(child => Statements.Block(child));
        return execution =>
        {
            fields(execution);
            return new ScriptedErrorHandler(method, execution);
        };
    }

    public bool HandleError(IDOMError domError)
    {
        run.Variables[Parameter] = domError;
        return (bool)ReturnException.ResultOf(body, run);
    }
}
