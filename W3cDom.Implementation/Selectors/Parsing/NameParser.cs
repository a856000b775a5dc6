using W3cDom.Syntax;

namespace W3cDom.Selectors;

/// <summary>Reads the selectors that have a name in a namespace: type selectors and attribute selectors.</summary>
internal readonly struct NameParser(CssTokens tokens, IReadOnlyDictionary<string, string>? namespaces)
{
    /// <summary>Null, which stands for any namespace, unless the caller gave one.</summary>
    public string? DefaultNamespace => namespaces?.GetValueOrDefault(string.Empty);

    /// <summary>Null if no type selector stands here.</summary>
    public NamePattern? ReadType()
    {
        if (tokens.Current is not ({ Kind: CssTokenKind.Name } or { Sign: '*' or '|' }))
        {
            return null;
        }

        string? uri = ReadNamespace(withoutPrefix: DefaultNamespace);
        return new NamePattern(uri, tokens.Take('*') ? null : tokens.RequireName("an element's name or '*'"));
    }

    public AttributeCondition ReadAttribute()
    {
        tokens.Require('[');
        tokens.SkipSpace();
        string? uri = ReadNamespace(withoutPrefix: string.Empty);
        var name = new NamePattern(uri, tokens.RequireName("an attribute's name"));
        tokens.SkipSpace();
        ValuePattern? value = tokens.Current.Sign == ']' ? null : ReadValue();
        tokens.Require(']');
        return new AttributeCondition(name, value);
    }

    private ValuePattern ReadValue()
    {
        char sign = tokens.Current.Sign;
        if (sign is not ('=' or '~' or '|' or '^' or '$' or '*'))
        {
            throw tokens.Expected(sign == ':' ? "'|' after a prefix" : "']' or an operator such as '='");
        }

        tokens.Take();
        if (sign != '=')
        {
            tokens.Require('=');
        }

        tokens.SkipSpace();
        string text = tokens.RequireNameOrString("a name or a value in quotes");
        tokens.SkipSpace();
        bool ignoresCase = !tokens.Take("s") && tokens.Take("i");
        tokens.SkipSpace();
        return new ValuePattern(sign, text, ignoresCase);
    }

    private string? ReadNamespace(string? withoutPrefix)
    {
        if (tokens.Take('|'))
        {
            return string.Empty;
        }

        bool couldBePrefix = tokens.Current is { Kind: CssTokenKind.Name } or { Sign: '*' };
        if (!couldBePrefix || tokens.Peek(1).Sign != '|' || tokens.Peek(2).Sign is '=' or '|')
        {
            return withoutPrefix;
        }

        CssToken prefix = tokens.Take();
        tokens.Require('|');
        return prefix.Sign == '*' ? null : Resolve(prefix);
    }

    // A browser knows no prefix at all, so even "xml" is known only to a caller who passes namespaces.
    private string Resolve(CssToken prefix)
    {
        string? uri = namespaces is null ? null : namespaces.GetValueOrDefault(prefix.Text) ?? XmlNamespaces.ReservedNamespace(prefix.Text);
        return uri ?? throw tokens.Fault(prefix, $"it uses the prefix {Display.Quote(prefix.Text)}, and no namespace is given for it");
    }
}
