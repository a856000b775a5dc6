namespace W3cDom.XPath;

/// <summary>The codes of <see cref="XPathException"/>.</summary>
public enum XPathExceptionCode
{
    /// <summary>INVALID_EXPRESSION_ERR: it is not XPath 1.0, or has a variable or an unknown function.</summary>
    InvalidExpression = 51,

    /// <summary>TYPE_ERR: a value cannot be given as the type that was asked for.</summary>
    Type = 52,
}
