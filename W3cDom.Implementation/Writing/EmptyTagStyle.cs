namespace W3cDom;

/// <summary>How an element without content is written.</summary>
public enum EmptyTagStyle
{
    /// <summary><c>&lt;br/&gt;</c>.</summary>
    SelfClosing,

    /// <summary><c>&lt;br /&gt;</c>.</summary>
    SelfClosingWithSpace,

    /// <summary><c>&lt;br&gt;&lt;/br&gt;</c>.</summary>
    StartAndEnd,
}
