using W3cDom.Dtd;

namespace W3cDom.Reading;

/// <summary>The entities that are open in content. The window shows the text of the innermost, and this stack leads back.</summary>
internal sealed class EntityStack(TextWindow window, OpenElements open, EntityExpander expander)
{
    private Stack<Frame>? frames;

    // The innermost open external entity, if its reference is replaced: its URI, and the level of its outermost nodes.
    private (string? Uri, int Level) replaced;

    // The place just inside or just after the last kept reference.
    private (SourceText? Source, long Offset) lastEdge;

    public EntityExpander Expander => expander;

    /// <summary>How many kept references are open around the current token.</summary>
    public int ReferenceDepth { get; private set; }

    /// <summary>Whether a kept reference has just started or ended. Whitespace there is not between tags.</summary>
    public bool IsAtReferenceEdge => window.Mark == lastEdge;

    /// <summary>Whether an entity is open, and all the elements that started in it have ended.</summary>
    public bool CanLeave => window.IsInEntity && open.Depth == open.Floor;

    /// <summary>Whether the reference to the innermost entity stays a node.</summary>
    public bool InnermostIsKept => frames!.Peek().KeptName is not null;

    /// <summary>The offset after the reference to the open entity, if that stands in the document itself.</summary>
    public long? EndOfOnlyReference => frames is { Count: 1 } ? frames.Peek().Outer.Origin + frames.Peek().ResumeAt : null;

    /// <summary>The URI of the external entity whose replaced reference stood at a level, if the current markup comes from one.</summary>
    public string? UriAt(int level) => replaced.Level == level ? replaced.Uri : null;

    /// <summary>Goes on in the text of the entity whose reference is at the window's position.</summary>
    /// <param name="entity">Null for one that cannot be read, which is entered as if it were empty.</param>
    /// <param name="resumeAt">The end of the reference.</param>
    /// <param name="keptName">Its name, if the reference stays a node.</param>
    public void Enter(EntityDecl? entity, int resumeAt, Symbol? keptName)
    {
        SourceText outer = window.Source;
        int reference = window.Position;
        SourceText inner = entity is null ? SourceText.Empty(outer.Locate(reference)) : expander.Open(entity, outer, reference);

        // Without a capacity, the stack's empty array would take the JIT on a first call.
        frames ??= new(capacity: 4);
        frames.Push(new Frame(outer, resumeAt, open.Floor, keptName, replaced));
        if (entity is { IsExternal: true, Text: { } text })
        {
            replaced = (keptName is null ? text.Start.SystemId : null, open.Depth);
        }

        open.Floor = open.Depth;
        window.Switch(inner, 0);
        if (keptName is not null)
        {
            ReferenceDepth++;
            lastEdge = window.Mark;
        }
    }

    /// <summary>Goes back to after the reference, and returns its name if it stays a node.</summary>
    public Symbol? Leave()
    {
        Frame frame = frames!.Pop();
        window.Source.IsOpen = false;
        replaced = frame.OuterReplaced;
        open.Floor = frame.OuterFloor;
        window.Switch(frame.Outer, frame.ResumeAt);
        if (frame.KeptName is not null)
        {
            ReferenceDepth--;
            lastEdge = window.Mark;
        }

        return frame.KeptName;
    }

    private readonly record struct Frame(
        SourceText Outer, int ResumeAt, int OuterFloor, Symbol? KeptName, (string? Uri, int Level) OuterReplaced);
}
