using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Dtd;

/// <summary>
/// Checks a document's elements against its DTD as they are read. <see cref="Attributes"/> checks the rest of their tags.
/// </summary>
internal sealed class Validator(IValidityReporter reporter, bool namespaceAware)
{
    public const string StandaloneWayOut = "outside the document, which says standalone=\"yes\". Say standalone=\"no\".";

    private readonly List<Open> open = [];
    private readonly Dictionary<ContentModel, ContentAutomaton> automata = [];
    private Declarations? declarations;
    private bool standalone;

    /// <summary>Takes the attributes of the element that was started last; null if they cannot be judged.</summary>
    public AttributeValidator? Attributes { get; private set; }

    // With no DTD, or only a part of it, one error says so. An error for every element after that would only bury it.
    private bool IsOff => declarations is not { IsIncomplete: false };

    private ElementDecl? Current => IsOff || open.Count == 0 ? null : open[^1].Declaration;

    public void Use(Declarations dtd, bool isStandalone)
    {
        (declarations, standalone) = (dtd, isStandalone);
        Attributes = IsOff ? null : new AttributeValidator(reporter, dtd, isStandalone, namespaceAware);
    }

    public void StartElement(string name)
    {
        if (open.Count == 0 && declarations is null)
        {
            reporter.Invalid(MissingDoctype, "the document has no doctype, so there is no DTD to validate it against.");
        }
        else if (open.Count == 0 && declarations!.Name != name)
        {
            string named = Display.Quote(declarations.Name);
            reporter.Invalid(WrongRoot, $"the root element is {Display.Tag(name)}, but the doctype names {named}.");
        }

        Child(name);
        ElementDecl? declaration = declarations?.FindElement(name);
        if (!IsOff && declaration?.Content is null)
        {
            reporter.Invalid(
                UndeclaredElement,
                $"the element {Display.Tag(name)} is not declared. Add an ELEMENT declaration, or correct the name.");
        }

        open.Add(new Open(name, declaration, AutomatonOf(declaration)?.Start));
        Attributes?.StartTag(name, declaration);
    }

    public void EndElement()
    {
        if (Current is { } element && open[^1].State is { } state && !AutomatonOf(element)!.CanEnd(state))
        {
            reporter.Invalid(InvalidContent, $"{Display.Tag(element.Name)} ends too early: {Expected(element, state)}");
        }

        open.RemoveAt(open.Count - 1);
    }

    /// <summary>Character data that is not mere whitespace. A character reference and a CDATA section never are.</summary>
    public void Text(string what)
    {
        Markup(what);
        if (Current is { Content.Kind: ContentKind.Children } element)
        {
            reporter.Invalid(
                InvalidContent,
                $"{what} is not allowed in {Display.Tag(element.Name)}, whose content is {Display.Text(element.Content.Text)}.");
        }
    }

    public void Whitespace()
    {
        Markup("whitespace");
        if (standalone && Current is { Content.Kind: ContentKind.Children, IsExternalMarkup: true } element && !open[^1].Reported)
        {
            reporter.Invalid(
                NotStandalone,
                $"{Display.Tag(element.Name)} has whitespace between its children, but is declared {StandaloneWayOut}");
            open[^1] = open[^1] with { Reported = true };
        }
    }

    /// <summary>Anything at all, which only an EMPTY element refuses.</summary>
    public void Markup(string what)
    {
        if (Current is { Content.Kind: ContentKind.Empty } element && !open[^1].Reported)
        {
            reporter.Invalid(InvalidContent, $"{Display.Tag(element.Name)} is declared EMPTY, but has {what} in it.");
            open[^1] = open[^1] with { Reported = true };
        }
    }

    public void EndDocument() => Attributes?.EndDocument();

    private void Child(string name)
    {
        Markup("an element");
        if (Current is not { Content: { } model } parent)
        {
            return;
        }

        if (model.Kind == ContentKind.Mixed && !model.MixedNames!.Contains(name))
        {
            reporter.Invalid(
                InvalidContent,
                $"{Display.Tag(name)} is not allowed in {Display.Tag(parent.Name)}, whose content is {Display.Text(model.Text)}.");
        }
        else if (open[^1].State is { } state)
        {
            // After one child that does not fit, the rest cannot be judged.
            open[^1] = open[^1] with { State = AutomatonOf(parent)!.Step(state, name) };
            if (open[^1].State is null)
            {
                reporter.Invalid(
                    InvalidContent,
                    $"{Display.Tag(name)} is not allowed here in {Display.Tag(parent.Name)}: {Expected(parent, state)}");
            }
        }
    }

    private string Expected(ElementDecl element, ContentAutomaton.State state)
    {
        ContentAutomaton automaton = AutomatonOf(element)!;
        List<string> choices = [.. automaton.Expected(state).Take(9).Select((name, i) => i < 8 ? Display.Tag(name) : "others")];
        choices.AddRange(automaton.CanEnd(state) ? ["its end tag"] : []);
        return $"expected {string.Join(" or ", choices)}. Its content is {Display.Text(element.Content!.Text)}.";
    }

    private ContentAutomaton? AutomatonOf(ElementDecl? element)
    {
        if (element?.Content is not { Pattern: { } pattern } model)
        {
            return null;
        }

        if (!automata.TryGetValue(model, out ContentAutomaton? automaton))
        {
            automaton = new ContentAutomaton(pattern);
            automata.Add(model, automaton);
        }

        return automaton;
    }

    /// <summary>An open element. <paramref name="Reported"/> keeps a fault that concerns all of its content to one error.</summary>
    private readonly record struct Open(string Name, ElementDecl? Declaration, ContentAutomaton.State? State, bool Reported = false);
}
