namespace W3cDom.Jaxp;

/// <summary>The name of a feature or property is not known.</summary>
public class SAXNotRecognizedException(string? message = null) : SAXException(message);
