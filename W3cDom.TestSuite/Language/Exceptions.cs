namespace W3cDom.TestSuite.Language;

/// <summary>The statements that deal with exceptions.</summary>
internal static class Exceptions
{
    // In the IDL's order, from 1. They are not taken from the enum, so that its numbers are tested too.
    private static readonly string[] Names =
    [
        "INDEX_SIZE_ERR", "DOMSTRING_SIZE_ERR", "HIERARCHY_REQUEST_ERR", "WRONG_DOCUMENT_ERR", "INVALID_CHARACTER_ERR",
        "NO_DATA_ALLOWED_ERR", "NO_MODIFICATION_ALLOWED_ERR", "NOT_FOUND_ERR", "NOT_SUPPORTED_ERR", "INUSE_ATTRIBUTE_ERR",
        "INVALID_STATE_ERR", "SYNTAX_ERR", "INVALID_MODIFICATION_ERR", "NAMESPACE_ERR", "INVALID_ACCESS_ERR",
        "VALIDATION_ERR", "TYPE_MISMATCH_ERR",
    ];

    public static Func<Execution, Verdict> Raises(Construct c) => Raises(c, nameof(DOMException), 1, Names);

    public static Func<Execution, Verdict> RaisesEventException(Construct c) =>
        Raises(c, "EventException", 0, ["UNSPECIFIED_EVENT_TYPE_ERR"]);

    public static Func<Execution, Verdict> RaisesXPathException(Construct c) =>
        Raises(c, "XPathException", 51, ["INVALID_EXPRESSION_ERR", "TYPE_ERR"]);

    public static Func<Execution, Verdict> RaisesLSException(Construct c) => Raises(c, "LSException", 81, ["PARSE_ERR", "SERIALIZE_ERR"]);

    /// <summary>An exception that the binding chooses, and that is none of the DOM's. Here that is one for a bad argument.</summary>
    public static Func<Execution, Verdict> RaisesOwnException(Construct c)
    {
        var body = Statements.Block(c);
        return run => new(Attempt(typeof(ArgumentException), body, run) is not null, nameof(ArgumentException), "no exception");
    }

    public static Action<Execution> Try(Construct c)
    {
        var body = Statements.Block(c, except: "catch");
        var handlers = c.FirstChild(clause => clause.ChildrenNamed("DOMException", Handler));
        return run =>
        {
            if (Attempt(typeof(DOMException), body, run) is DOMException error)
            {
                var handler = handlers.Find(h => h.Code == (int)error.Code).Body;
                string caught = string.Join(" or ", handlers.Select(h => Names[h.Code - 1]));
                run.Check(c, "catch", new(handler is not null, caught, error.Message));
                handler!(run);
            }
        };
    }

    // The names are those of consecutive codes.
    private static Func<Execution, Verdict> Raises(Construct c, string typeName, int firstCode, string[] names)
    {
        Type type = c.Binding.Require(typeName);
        return c.FirstChild<Func<Execution, Verdict>>(expected =>
        {
            int code = firstCode + IndexOf(expected, names, expected.Name);
            var body = Statements.Block(expected);
            return run => Attempt(type, body, run) is { } error
                ? new(Values.NumberIn(error, "Code") == code, expected.Name, error.Message)
                : new(false, expected.Name, "no exception");
        });
    }

    private static (int Code, Action<Execution> Body) Handler(Construct c) =>
        (1 + IndexOf(c, Names, c.Required("code")), Statements.Block(c));

    private static int IndexOf(Construct c, string[] names, string name) =>
        Array.IndexOf(names, name) is >= 0 and int index ? index : throw c.Unknown($"exception code {name}");

    private static Exception? Attempt(Type expected, Action<Execution> body, Execution run)
    {
        try
        {
            body(run);
            return null;
        }
        catch (TestFailureException failure) when (expected.IsInstanceOfType(failure.InnerException))
        {
            return failure.InnerException;
        }
    }
}
