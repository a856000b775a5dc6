namespace W3cDom.Jaxp;

/// <summary>A feature or property is known, but cannot have that value.</summary>
public class SAXNotSupportedException(string? message = null) : SAXException(message);
