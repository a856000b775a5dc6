namespace W3cDom.Selectors;

/// <summary>Reads a list of selectors into chains of steps. A fault is a <see cref="FormatException"/> that names its place.</summary>
/// <seealso href="https://www.w3.org/TR/selectors-4/#grammar"/>
internal sealed class SelectorParser
{
    private readonly CssTokens tokens;
    private readonly NameParser names;
    private readonly PseudoClassParser pseudoClasses;
    private readonly PseudoElementParser pseudoElements;

    private SelectorParser(string text, IReadOnlyDictionary<string, string>? namespaces)
    {
        tokens = new CssTokens(text);
        names = new NameParser(tokens, namespaces);
        pseudoClasses = new PseudoClassParser(tokens, this);
        pseudoElements = new PseudoElementParser(tokens, this);
    }

    public static SelectorList Parse(string text, IReadOnlyDictionary<string, string>? namespaces)
    {
        var parser = new SelectorParser(text, namespaces);
        SelectorList list = parser.ReadList();
        return parser.tokens.Current.Kind == CssTokenKind.End ? list : throw parser.tokens.Expected("',' or the end");
    }

    public SelectorList ReadList() => ReadList(ReadSelector);

    public SelectorList ReadForgivingList() => ReadList(ReadForgivenSelector);

    public SelectorList ReadRelativeList() => ReadList(ReadRelativeSelector);

    private SelectorList ReadList(Func<Selector?> readSelector)
    {
        List<Selector> selectors = [];
        do
        {
            tokens.SkipSpace();
            if (readSelector() is { } selector)
            {
                selectors.Add(selector);
            }
        }
        while (tokens.Take(','));
        return new SelectorList([.. selectors]);
    }

    // The last compound is the element itself, and each combinator leads to the compound on its left.
    private Selector? ReadSelector()
    {
        Step? left = null;
        Compound compound = ReadCompound();
        while (ReadCombinator() is char combinator)
        {
            Axis axis = combinator switch
            {
                '>' => Axis.Parent,
                '+' => Axis.PreviousSibling,
                '~' => Axis.EarlierSiblings,
                _ => Axis.Ancestors,
            };
            left = new Step(axis, compound, left);
            compound = ReadCompound();
        }

        return new Selector(compound, left);
    }

    // In :has() the chain starts at the first compound, which may have a combinator before it.
    private Selector? ReadRelativeSelector()
    {
        Stack<(Axis Axis, Compound Compound)> parts = [];
        for (char? combinator = ReadCombinatorSign() ?? ' '; combinator is not null; combinator = ReadCombinator())
        {
            Axis axis = combinator switch
            {
                '>' => Axis.Children,
                '+' => Axis.NextSibling,
                '~' => Axis.LaterSiblings,
                _ => Axis.Descendants,
            };
            parts.Push((axis, ReadCompound()));
        }

        Step? steps = parts.Aggregate((Step?)null, (right, part) => new Step(part.Axis, part.Compound, right));
        return new Selector(Compound.Any, steps);
    }

    // :is() and :where() leave out what they cannot read.
    private Selector? ReadForgivenSelector()
    {
        int depth = tokens.Current.Depth;
        try
        {
            return tokens.IsAtEndOfSelector ? null : ReadSelector();
        }
        catch (FormatException)
        {
            tokens.SkipArgument(depth);
            return null;
        }
    }

    // Null at the end of a selector.
    private char? ReadCombinator()
    {
        bool hasSpace = tokens.SkipSpace();
        return tokens.IsAtEndOfSelector ? null : ReadCombinatorSign() ?? (hasSpace ? ' ' : throw tokens.Expected("a combinator or ','"));
    }

    private char? ReadCombinatorSign()
    {
        if (tokens.Current.Sign is not ('>' or '+' or '~'))
        {
            return null;
        }

        char sign = tokens.Take().Sign;
        tokens.SkipSpace();
        return sign;
    }

    public Compound ReadCompound()
    {
        bool isArgument = tokens.Current.Depth > 0;
        NamePattern? name = names.ReadType();
        List<Condition> conditions = [];
        while (ReadCondition() is { } condition)
        {
            conditions.Add(condition);
        }

        if (name is null && conditions.Count == 0)
        {
            throw tokens.Expected("a selector");
        }

        var implied = new NamePattern(isArgument ? null : names.DefaultNamespace, null);
        return new Compound(name ?? implied, [.. conditions]);
    }

    private Condition? ReadCondition()
    {
        switch (tokens.Current)
        {
            case { Kind: CssTokenKind.Id }:
                return new AttributeCondition(new NamePattern(string.Empty, "id"), new ValuePattern('=', tokens.Take().Text));
            case { Sign: '.' }:
                tokens.Take();
                return new AttributeCondition(new NamePattern(string.Empty, "class"), new ValuePattern('~', tokens.RequireName("a class")));
            case { Sign: '[' }:
                return names.ReadAttribute();
            case { Sign: '&' }:
                tokens.Take();
                return Fact.Scope;
            case { Sign: ':' }:
                return pseudoElements.IsAtOne ? pseudoElements.Read() : pseudoClasses.Read();
            default:
                return null;
        }
    }
}
