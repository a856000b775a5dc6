using W3cDom.Dtd;
using W3cDom.Reading;
using W3cDom.Tree;

namespace W3cDom.Loading;

/// <summary>
/// Parses the text of a doctype's entities when their nodes are first asked for. It opens nothing, and all the entities of
/// one doctype share one budget, so walking them is as safe as parsing the document was.
/// </summary>
internal sealed class EntityContent
{
    private readonly Dictionary<EntityDecl, RowStore?> known = [];
    private readonly ParseOptions options;
    private readonly ExpansionBudget budget;
    private readonly bool xml11;

    public EntityContent(ParseOptions options, XmlDecl? declaration, long inputLength)
    {
        this.options = options with { Resolver = null, Validate = false, ValidationHandler = null, Logger = null, KeepPositions = false };
        budget = new ExpansionBudget(options) { InputLength = inputLength };
        xml11 = declaration?.IsXml11 == true;
    }

    public EntitySource SourceOf(EntityDecl entity, Declarations declarations) => new(() => Read(entity, declarations));

    /// <summary>
    /// The rows of an entity's text. Null if it has not been read, or is not well-formed, which is no fault while nothing refers
    /// to it.
    /// </summary>
    private RowStore? Read(EntityDecl entity, Declarations declarations)
    {
        lock (known)
        {
            if (!known.TryGetValue(entity, out RowStore? rows) && entity.Text is not null)
            {
                try
                {
                    known[entity] = rows = Parse(entity, declarations);
                }
                catch (XmlParseException)
                {
                    known[entity] = null;
                }
            }

            return rows;
        }
    }

    /// <summary>The rows of an entity's text.</summary>
    /// <exception cref="XmlParseException">The text is not well-formed.</exception>
    public RowStore Parse(EntityDecl entity, Declarations declarations)
    {
        using var tokenizer = new Tokenizer(options, InputKind.Fragment, budget);
        using var builder = new RowBuilder(tokenizer);
        tokenizer.BeginFragment(declarations, xml11, []);
        tokenizer.BeginEntity(entity);
        builder.Run();
        return builder.Finish();
    }
}
