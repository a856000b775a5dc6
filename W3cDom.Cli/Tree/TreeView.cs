namespace W3cDom.Cli;

/// <summary>Draws an outline as text, one node a line.</summary>
internal sealed class TreeView(TextWriter output, bool inColor)
{
    private const string Branch = "├─ ";
    private const string LastBranch = "└─ ";
    private const string Trunk = "│  ";
    private const string Gap = "   ";
    private const int Bold = 1;
    private const int SignWidth = 14;

    private readonly Legend legend = new();

    public void Write(Outline outline)
    {
        foreach (OutlineRow row in outline.Rows)
        {
            Write(row);
        }

        if (outline.CutOff() is { } cutOff)
        {
            output.WriteLine(cutOff);
        }
    }

    /// <summary>Explains the signs in what has been written.</summary>
    public void WriteLegend()
    {
        output.WriteLine();
        Explain(Branch, Legend.ChildMeaning);
        if (legend.HasMembers)
        {
            Explain("no branch", Legend.MemberMeaning);
        }

        foreach ((string sign, string meaning) in legend.Signs)
        {
            Explain(sign, meaning);
        }

        foreach (Note note in legend.Notes)
        {
            Explain(Sign(note), note.Meaning);
        }
    }

    private static string Sign(Note note) => $"({note.Word})";

    private static string Margin(OutlineRow row) => string.Concat(
        row.Fold is { } fold ? $"{fold} " : null,
        string.Concat(row.Trunks.Select(runs => runs ? Trunk : Gap)),
        row.Link != Link.Child ? null : row.IsLast ? LastBranch : Branch);

    private void Write(OutlineRow row)
    {
        var label = new NodeLabel(row);
        legend.Add(row, label);
        int ink = Ink.Of(row.Node).Ansi;
        string?[] parts =
        [
            Paint(label.Type, ink),
            Paint(label.Name, Bold, ink),
            Faint(label.Namespace),
            label.Value,
            .. label.Notes.Select(note => Faint(Sign(note))),
            Faint(label.Hidden),
        ];
        output.Write(Faint(Margin(row)));
        output.WriteLine(string.Join(' ', parts.OfType<string>()));
    }

    private void Explain(string sign, string meaning) => output.WriteLine(Faint(sign.PadRight(SignWidth) + meaning));

    private string? Faint(string? text) => Paint(text, Ink.Faint.Ansi);

    private string? Paint(string? text, params int[] codes) =>
        inColor && !string.IsNullOrEmpty(text) ? $"\e[{string.Join(';', codes)}m{text}\e[0m" : text;
}
