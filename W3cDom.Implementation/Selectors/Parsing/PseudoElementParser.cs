using W3cDom.Syntax;

namespace W3cDom.Selectors;

/// <summary>Reads the pseudo-elements that may end a selector. They are no nodes, so such a selector finds nothing.</summary>
internal readonly struct PseudoElementParser(CssTokens tokens, SelectorParser selectors)
{
    public bool IsAtOne => tokens.Current.Sign == ':' && tokens.Peek(1) is var next
        && (next.Sign == ':' || (next.Kind == CssTokenKind.Name && PseudoNames.IsOldElement(CssText.Lower(next.Text))));

    public Fact Read()
    {
        if (tokens.Current.Depth > 0)
        {
            throw tokens.Fault(tokens.Current, "a pseudo-element cannot stand inside parentheses");
        }

        while (IsAtOne)
        {
            ReadOne();
        }

        tokens.SkipSpace();
        return tokens.IsAtEndOfSelector ? Fact.Never : throw tokens.Expected("',' or the end after a pseudo-element");
    }

    private void ReadOne()
    {
        CssToken colon = tokens.Take();
        tokens.Take(':');
        if (tokens.Current.Kind != CssTokenKind.Function)
        {
            string name = tokens.RequireName("the name of a pseudo-element");
            if (!PseudoNames.IsElement(CssText.Lower(name)))
            {
                throw tokens.Fault(colon, $"there is no pseudo-element ::{Display.Text(name)}");
            }

            return;
        }

        string function = tokens.Take().Text;
        tokens.SkipSpace();
        switch (CssText.Lower(function))
        {
            case "slotted" or "cue":
                selectors.ReadCompound();
                break;
            case "highlight" or "picker":
                tokens.RequireName("a name");
                break;
            case "part":
                do
                {
                    tokens.RequireName("a name");
                }
                while (tokens.SkipSpace() && tokens.Current.Kind == CssTokenKind.Name);
                break;
            default:
                throw tokens.Fault(colon, $"there is no pseudo-element ::{Display.Text(function)}()");
        }

        tokens.SkipSpace();
        tokens.Require(')');
    }
}
