namespace W3cDom.TestSuite.Language;

/// <summary>The streams and URIs of the tests of Load and Save.</summary>
internal static class Streams
{
    /// <summary>What a variable of a stream's type starts as; null for any other type.</summary>
    public static Func<Execution, object?>? Declared(Construct c)
    {
        switch (c.Required("type"))
        {
            case "LSWriter":
                return _ => new StringWriter();
            case "LSOutputStream":
                return _ => new MemoryStream();
            case "LSReader" when c.Has("value"):
                var text = c.Operand("value");
                return run => new StringReader((string)text(run)!);
            case "LSInputStream" when c.Has("value"):
                byte[] bytes = Convert.FromHexString(c.Required("value").Trim('"'));
                return _ => new MemoryStream(bytes);
            default:
                return null;
        }
    }

    /// <summary>To assign a writer or an output stream is to get what has been written to it, for reading.</summary>
    public static object? Assigned(object? value) => value switch
    {
        StringWriter writer => new StringReader(writer.ToString()),
        MemoryStream stream => new MemoryStream(stream.ToArray()),
        _ => value,
    };

    public static Func<Execution, object?> ResourceUri(Construct c)
    {
        var fixture = c.Operand("href");
        string extension = c.OneOf("contentType", "text/xml", "application/pdf") == "application/pdf" ? ".pdf" : ".xml";
        return FileUri(c, run => run.PathOf((string)fixture(run)! + extension));
    }

    public static Func<Execution, object?> TempUri(Construct c) => FileUri(c, run => run.NewTempFile());

    private static Func<Execution, object?> FileUri(Construct c, Func<Execution, string> path)
    {
        bool needsServer = c.OneOf("scheme", "file", "http") == "http";
        return run => needsServer
            ? throw new SkipException("the test needs an HTTP server.")
            : new Uri(path(run)).AbsoluteUri;
    }
}
