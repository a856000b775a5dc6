namespace W3cDom.Jaxp;

/// <summary>
/// What the xml and html methods share: the JDK's indentation. Text gets a line of its own unless it is all that its element
/// holds, so it waits until the next node is known.
/// </summary>
internal abstract class MarkupOutput(TextWriter output, OutputSettings settings) : ResultSink
{
    private readonly Stack<Level> levels = new([new Level(null, keepsSpace: false)]);
    private readonly List<(string Text, bool IsRaw)> waiting = [];
    private bool isEscaping = true;

    protected OutputSettings Settings => settings;

    protected TextWriter Output => output;

    protected int Depth => levels.Count - 1;

    /// <summary>The innermost open element.</summary>
    protected ResultTag? Parent => levels.Peek().Tag;

    protected bool Indents => settings.Indents && !levels.Peek().KeepsSpace;

    protected bool IsAfterText { get; set; }

    /// <summary>Whether the open element's end tag may get a line of its own.</summary>
    protected bool IndentsEndTag => Indents && (levels.Peek().Children > 1 || !IsAfterText);

    protected virtual bool IndentsText => Indents && Depth > 0 && levels.Peek().Children > 1;

    /// <summary>Whether text counts as a child here. CDATA sections never do.</summary>
    protected virtual bool CountsText => true;

    public override void Text(string text) => Hold(text, isRaw: !isEscaping);

    public override void RawText(string text) => Hold(text, isRaw: true);

    public sealed override void Instruction(string target, string data)
    {
        if (target is Result.PI_DISABLE_OUTPUT_ESCAPING or Result.PI_ENABLE_OUTPUT_ESCAPING)
        {
            isEscaping = target == Result.PI_ENABLE_OUTPUT_ESCAPING;
        }
        else
        {
            WriteInstruction(target, data);
        }
    }

    public override void End()
    {
        WriteWaitingText();
        if (settings.Indents && !IsAfterText)
        {
            Write(Environment.NewLine);
        }
    }

    protected abstract void WriteInstruction(string target, string data);

    protected abstract string Escape(string text);

    protected virtual void Write(string markup) => output.Write(markup);

    protected virtual void StartLine(int depth) => Write(Environment.NewLine + new string(' ', depth * settings.IndentAmount));

    /// <summary>Counts a child that is not text, and writes the text before it.</summary>
    protected void StartChild()
    {
        if (!CountsText)
        {
            WriteWaitingText();
        }

        levels.Peek().Children++;
        WriteWaitingText();
    }

    protected void Push(ResultTag tag)
    {
        string? space = tag.ValueOf("xml:space");
        levels.Push(new Level(tag, space == "preserve" || (space != "default" && levels.Peek().KeepsSpace)));
        IsAfterText = false;
    }

    protected void Pop()
    {
        levels.Pop();
        IsAfterText = false;
    }

    protected void WriteWaitingText(bool counts = true)
    {
        if (waiting.Count == 0)
        {
            return;
        }

        levels.Peek().Children += counts && CountsText ? 1 : 0;
        bool startsLine = IndentsText;
        if (startsLine)
        {
            StartLine(Depth);
        }

        foreach (IEnumerable<(string Text, bool IsRaw)> run in Runs())
        {
            string joined = string.Concat(run.Select(part => part.Text));
            string text = startsLine && CountsText ? joined.TrimStart('\n') : joined;
            startsLine &= text.Length == 0;
            Write(run.First().IsRaw ? text : Escape(text));
        }

        waiting.Clear();
    }

    // Parts of one kind are joined, since a surrogate pair or "]]>" may be split between them.
    private IEnumerable<IEnumerable<(string Text, bool IsRaw)>> Runs()
    {
        int start = 0;
        for (int end = 1; end <= waiting.Count; end++)
        {
            if (end == waiting.Count || waiting[end].IsRaw != waiting[start].IsRaw)
            {
                yield return waiting[start..end];
                start = end;
            }
        }
    }

    private void Hold(string text, bool isRaw)
    {
        if (text.Length > 0)
        {
            waiting.Add((text, isRaw));
            IsAfterText = true;
        }
    }

    private sealed class Level(ResultTag? tag, bool keepsSpace)
    {
        public ResultTag? Tag => tag;

        public bool KeepsSpace => keepsSpace;

        public int Children { get; set; }
    }
}
