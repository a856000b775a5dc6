namespace W3cDom.Jaxp;

/// <summary>Stands in where a validator or a schema factory has no error handler: the first error is thrown.</summary>
internal sealed class StrictErrorHandler : DefaultHandler
{
    public override void Error(SAXParseException exception) => throw exception;
}
