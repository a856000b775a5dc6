namespace W3cDom.Jaxp;

/// <summary>A factory was asked for by the name of a class that is not offered.</summary>
/// <param name="message">The name, and the way out.</param>
/// <param name="cause">The exception behind this one.</param>
public class FactoryConfigurationError(string? message = null, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>The exception behind this one; null for none.</summary>
    public Exception? Exception => InnerException;

    /// <summary>Accepts the names that Xerces' class has, alone and inside the JDK: that is the behaviour which is offered.</summary>
    internal static void RequireXerces(string className, string nameInXerces)
    {
        if (className != $"org.apache.xerces.{nameInXerces}" && className != $"com.sun.org.apache.xerces.internal.{nameInXerces}")
        {
            throw new FactoryConfigurationError($"There is no provider \"{className}\". Leave the name out, to get the only one.");
        }
    }
}
