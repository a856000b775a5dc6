namespace W3cDom.Jaxp;

/// <summary>The types that an expression's result can be asked for in.</summary>
public static class XPathConstants
{
    /// <summary>The URI of the W3C DOM as an object model.</summary>
    public const string DOM_OBJECT_MODEL = "http://java.sun.com/jaxp/xpath/dom";

    internal const string Namespace = "http://www.w3.org/1999/XSL/Transform";

    /// <summary>A <see cref="double"/>.</summary>
    public static readonly QName NUMBER = new(Namespace, nameof(NUMBER));

    /// <summary>A <see cref="string"/>.</summary>
    public static readonly QName STRING = new(Namespace, nameof(STRING));

    /// <summary>A <see cref="bool"/>.</summary>
    public static readonly QName BOOLEAN = new(Namespace, nameof(BOOLEAN));

    /// <summary>An <see cref="INodeList"/> in document order, which is not live.</summary>
    public static readonly QName NODESET = new(Namespace, nameof(NODESET));

    /// <summary>The first <see cref="INode"/>, or null.</summary>
    public static readonly QName NODE = new(Namespace, nameof(NODE));
}
