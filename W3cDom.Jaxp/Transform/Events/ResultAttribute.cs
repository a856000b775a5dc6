namespace W3cDom.Jaxp;

/// <summary>An attribute or a namespace declaration on its way to a result.</summary>
internal readonly record struct ResultAttribute(ResultName Name, string Value, bool IsId = false)
{
    /// <summary>The prefix that it declares; null for an ordinary attribute.</summary>
    public string? Declares => ResultName.DeclaredBy(Name.Text);

    public static ResultAttribute Declaration(string prefix, string uri) =>
        new(new ResultName(prefix.Length == 0 ? "xmlns" : $"xmlns:{prefix}", XMLConstants.XMLNS_ATTRIBUTE_NS_URI), uri);
}
