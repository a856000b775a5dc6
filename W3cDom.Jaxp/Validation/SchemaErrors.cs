using W3cDom.Schema;

namespace W3cDom.Jaxp;

/// <summary>Gives the library's schema errors the form that an <see cref="ErrorHandler"/> takes.</summary>
internal static class SchemaErrors
{
    public static SAXParseException Convert(SchemaError error, string? documentUri)
    {
        (int line, int column) = error.Line > 0 ? (error.Line, error.Column) : (-1, -1);
        return new SAXParseException(ParseRun.Sentence(error.Message), null, error.SystemId ?? documentUri, line, column);
    }
}
