namespace W3cDom.TestSuite.Language;

/// <summary>Carries a <c>return</c> out of the blocks that it stands in.</summary>
internal sealed class ReturnException(object? value) : Exception
{
    private object? Value => value;

    /// <summary>Runs the body of a callback. Null if it returns no value.</summary>
    public static object? ResultOf(Action<Execution> body, Execution run)
    {
        try
        {
            body(run);
            return null;
        }
        catch (ReturnException exit)
        {
            return exit.Value;
        }
    }
}
