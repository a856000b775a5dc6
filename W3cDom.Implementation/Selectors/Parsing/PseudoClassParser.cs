using W3cDom.Syntax;

namespace W3cDom.Selectors;

/// <summary>Reads a pseudo-class, with its arguments.</summary>
internal sealed class PseudoClassParser(CssTokens tokens, SelectorParser selectors)
{
    private bool isInsideHas;

    public Condition Read()
    {
        CssToken colon = tokens.Take();
        CssToken name = tokens.Current;
        if (name.Kind is not (CssTokenKind.Name or CssTokenKind.Function))
        {
            throw tokens.Expected("the name of a pseudo-class");
        }

        tokens.Take();
        bool isFunction = name.Kind == CssTokenKind.Function;
        string lowered = CssText.Lower(name.Text);
        Condition? condition = isFunction ? ReadArguments(colon, lowered) : PseudoNames.FindClass(lowered);
        string advice = isFunction ? "()" : ". If this is a name with a prefix, write '|' for the colon";
        return condition ?? throw tokens.Fault(colon, $"there is no pseudo-class :{Display.Text(name.Text)}{advice}");
    }

    // Null for an unknown function.
    private Condition? ReadArguments(CssToken colon, string function)
    {
        tokens.SkipSpace();
        Condition? condition = function switch
        {
            "is" or "where" => selectors.ReadForgivingList(),
            "not" => new Negation(selectors.ReadList()),
            "has" => isInsideHas ? throw tokens.Fault(colon, ":has() cannot stand inside :has()") : ReadHas(),
            "nth-child" => ReadPosition(fromEnd: false, ofType: false),
            "nth-last-child" => ReadPosition(fromEnd: true, ofType: false),
            "nth-of-type" => ReadPosition(fromEnd: false, ofType: true),
            "nth-last-of-type" => ReadPosition(fromEnd: true, ofType: true),
            "lang" => ReadLanguages(),
            "dir" => CssText.Lower(tokens.RequireName("ltr or rtl")) == "ltr" ? Fact.Always : Fact.Never,
            "state" => ReadState(),
            "host" or "host-context" => ReadHost(),
            _ => null,
        };
        if (condition is not null)
        {
            tokens.SkipSpace();
            tokens.Require(')');
        }

        return condition;
    }

    private SelectorList ReadHas()
    {
        isInsideHas = true;
        try
        {
            return selectors.ReadRelativeList();
        }
        finally
        {
            isInsideHas = false;
        }
    }

    private PositionCondition ReadPosition(bool fromEnd, bool ofType)
    {
        Formula formula = FormulaParser.Read(tokens);
        tokens.SkipSpace();
        SelectorList? among = !ofType && tokens.Take("of") ? selectors.ReadList() : null;
        return new PositionCondition(formula, fromEnd, ofType, among);
    }

    private LanguageCondition ReadLanguages()
    {
        List<string> ranges = [];
        do
        {
            tokens.SkipSpace();
            ranges.Add(tokens.RequireNameOrString("a language"));
            tokens.SkipSpace();
        }
        while (tokens.Take(','));
        return new LanguageCondition(ranges);
    }

    private Fact ReadState()
    {
        tokens.RequireName("a name");
        return Fact.Never;
    }

    private Fact ReadHost()
    {
        selectors.ReadCompound();
        return Fact.Never;
    }
}
