namespace W3cDom.LoadSave;

/// <summary>Makes the objects of Load and Save. <c>GetFeature("LS", "3.0")</c> gives it, as does a cast of the implementation.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-DOMImplementationLS"/>
public interface IDOMImplementationLS
{
    /// <summary>Makes a parser.</summary>
    /// <param name="mode">Whether its calls wait for the document.</param>
    /// <param name="schemaType">The first value of its parameter <c>schema-type</c>, or null for any schema language.</param>
    /// <exception cref="DOMException">NOT_SUPPORTED_ERR: the mode is asynchronous, or the schema language is unknown.</exception>
    ILSParser CreateLSParser(DOMImplementationLSMode mode, string? schemaType);

    /// <summary>Makes a serializer.</summary>
    ILSSerializer CreateLSSerializer();

    /// <summary>Makes an input in which nothing is set.</summary>
    ILSInput CreateLSInput();

    /// <summary>Makes an output in which nothing is set.</summary>
    ILSOutput CreateLSOutput();
}
