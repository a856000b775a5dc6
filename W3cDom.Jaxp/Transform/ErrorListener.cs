namespace W3cDom.Jaxp;

/// <summary>Hears of a transformation's messages and faults. It may throw to stop the work. An error stops it anyway.</summary>
public interface ErrorListener
{
    /// <summary>The text of an <c>xsl:message</c>.</summary>
    void Warning(TransformerException exception);

    /// <summary>A transformation has failed.</summary>
    void Error(TransformerException exception);

    /// <summary>A stylesheet cannot be compiled.</summary>
    void FatalError(TransformerException exception);
}
