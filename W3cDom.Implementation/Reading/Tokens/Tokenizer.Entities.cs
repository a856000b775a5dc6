using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Reading;

// References in content. An entity's text is scanned in place of the input, and a stack leads back.
internal sealed partial class Tokenizer
{
    private static readonly byte[] NoText = new byte[EntityText.Padding];

    private Stack<EntityFrame>? frames;

    // Elements below this level were opened outside the current entity, and cannot be closed in it.
    private int entityFloor;

    // The innermost open external entity, if its reference is replaced: its URI, and the level of its outermost nodes.
    private (string? Uri, int Level) replaced;

    // The place just inside or just after the last kept reference. Whitespace there is not between tags.
    private (SourceText? Source, long Offset) lastReferenceEdge;

    // Whether a prefix may be unbound, as it may in an entity that is read apart from any reference to it.
    private bool allowsUnboundPrefixes;

    /// <summary>How many kept references are open around the current token.</summary>
    public int ReferenceDepth { get; private set; }

    /// <summary>The URI of the external entity whose replaced reference stood at a level, if the current markup comes from one.</summary>
    public string? EntityUriAt(int level) => replaced.Level == level ? replaced.Uri : null;

    /// <summary>Makes an entity's text the content of an otherwise empty fragment.</summary>
    public void BeginEntity(EntityDecl entity)
    {
        allowsUnboundPrefixes = true;
        ReadOnlySpan<byte> nothing = [];
        Fill(ref nothing);
        Enter(Entities.Open(entity, source, 0), 0, null);
    }

    private TokenKind GatherReference()
    {
        int start = position;
        if (EntityExpander.EndOfReference(bytes, start) is var end && IsCutOffAt(end))
        {
            symbols.RequireLength(source, start + 1, end);
            return TokenKind.Starved;
        }

        // The short cut: a predefined entity needs no look at the DTD.
        if (bytes[end] == ';' && References.Predefined(bytes.AsSpan((start + 1)..end)) is >= 0 and int character)
        {
            scratch.Append(character);
            (gatheredIsLiteral, position) = (false, end + 1);
            return TokenKind.None;
        }

        int after = start;
        if (Entities.ReadReference(source, ref after, inAttribute: false, scratch) is not { } name)
        {
            gatheredIsLiteral = false;
            position = after;
            return TokenKind.None;
        }

        EntityDecl? entity = Entities.Declarations?.FindEntity(name.Text);
        Entities.Loader.IsAsync = IsAsync;
        bool readable;
        try
        {
            readable = Entities.CanRead(entity);
        }
        catch (LoadPendingException)
        {
            return TokenKind.Starved;
        }

        bool kept = !readable || Entities.KeepsReferences;
        if (kept && scratch.Length > 0)
        {
            return FinishText(beforeReference: true);
        }

        ValidatorAt(start)?.Markup("an entity reference");
        if (!readable)
        {
            Entities.ReportUnread($"the entity {Display.Quote(name.Text)}", entity, source, start);
        }

        PinGatheredText();
        gatheredFrom = kept && TracksPlaces ? source.Locate(start) : gatheredFrom;
        Enter(readable ? Entities.Open(entity!, source, start) : new SourceText(NoText, 0, source.Locate(start)), after, kept ? name : null);
        return kept ? ReportReference(TokenKind.StartEntity, name) : TokenKind.None;
    }

    private TokenKind GatherEndOfSource()
    {
        EntityFrame? frame = frames is { Count: > 0 } ? frames.Peek() : null;
        bool staysOpen = frame is { KeptName: null } && depth == entityFloor;
        if (scratch.Length > 0 && !staysOpen)
        {
            return FinishText(beforeReference: frame is not null);
        }

        if (depth > entityFloor)
        {
            return CloseUnclosedElement();
        }

        if (frame is not var (outer, resumeAt, outerFloor, keptName, outerReplaced))
        {
            return EndDocument();
        }

        PinGatheredText();
        frames!.Pop();
        source.IsOpen = false;
        replaced = outerReplaced;
        Switch(outer, resumeAt, outerFloor);
        return keptName is null ? TokenKind.None : ReportReference(TokenKind.EndEntity, keptName);
    }

    private TokenKind ReportReference(TokenKind kind, Symbol name)
    {
        ReferenceDepth += kind == TokenKind.StartEntity ? 1 : -1;
        markupName = name;
        lastReferenceEdge = (source, source.Origin + position);
        phase = Phase.Content;
        return kind;
    }

    private void Enter(SourceText entity, int resumeAt, Symbol? keptName)
    {
        (frames ??= new()).Push(new EntityFrame(source, resumeAt, entityFloor, keptName, replaced));
        if (entity.Entity is { IsExternal: true, Text: { } text })
        {
            replaced = (keptName is null ? text.Start.SystemId : null, depth);
        }

        Switch(entity, 0, depth);
    }

    private void Switch(SourceText to, int at, int floor)
    {
        (source, bytes, position, tokenStart, entityFloor) = (to, to.Bytes, at, at, floor);
        UpdateShortCutFloor();
    }

    /// <summary>The way back from an entity. <paramref name="KeptName"/> is set if its reference stays a node.</summary>
    private readonly record struct EntityFrame(
        SourceText Outer, int ResumeAt, int OuterFloor, Symbol? KeptName, (string? Uri, int Level) OuterReplaced);
}
