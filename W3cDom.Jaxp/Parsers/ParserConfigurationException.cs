namespace W3cDom.Jaxp;

/// <summary>A factory was asked for a parser, or given a feature, that it cannot provide.</summary>
/// <param name="message">The setting, and why it cannot be honoured.</param>
/// <param name="cause">The exception behind this one.</param>
public class ParserConfigurationException(string? message = null, Exception? cause = null) : Exception(message, cause);
