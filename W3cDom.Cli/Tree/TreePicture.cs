namespace W3cDom.Cli;

/// <summary>Draws an outline as a picture: a box for each node, lines to its children, and a legend.</summary>
internal sealed class TreePicture
{
    private const int Left = SvgCanvas.Padding;
    private const int RowHeight = 30;
    private const int BoxHeight = 24;
    private const int NoteHeight = 18;
    private const int LegendRowHeight = 24;
    private const int Indent = 26;
    private const int Space = 8;
    private const int SignWidth = 108;
    private const int ValueColumns = 40;
    private const string Plain = "plain";

    private static readonly string Faint = Ink.Faint.Name;

    private readonly SvgCanvas canvas = new("The DOM tree of an XML document");
    private readonly Legend legend = new();

    // The middle of the row that is being drawn.
    private int y = SvgCanvas.Padding + (BoxHeight / 2);

    public static void Write(Outline outline, Stream output)
    {
        var picture = new TreePicture();
        foreach (OutlineRow row in outline.Rows)
        {
            picture.Draw(row);
        }

        picture.DrawCutOff(outline.CutOff());
        picture.DrawLegend();
        picture.canvas.WriteTo(output);
    }

    private static string LineStyle(Link link) => link == Link.Member ? $"{Faint} member" : Faint;

    private void Draw(OutlineRow row)
    {
        var label = new NodeLabel(row, ValueColumns);
        legend.Add(row, label);
        int x = DrawBox(DrawMargin(row), row, label);
        foreach (Note note in label.Notes)
        {
            x = DrawNote(x + Space, note);
        }

        if (label.Hidden is { } hidden)
        {
            canvas.Text(x + Space, y, hidden, Faint);
        }

        y += RowHeight;
    }

    /// <summary>Draws the lines to the left of a node, and returns where its box starts.</summary>
    private int DrawMargin(OutlineRow row)
    {
        int x = Left;
        if (row.Fold is { } fold)
        {
            canvas.Text(x, y, fold, Faint);
            x += SvgCanvas.Measure(fold);
        }

        // Each line starts at the foot of the row above.
        int top = y + (BoxHeight / 2) - RowHeight;
        string Down(int length) => $"M{x + (Indent / 2)}.5 {top}v{length}";

        foreach (bool runs in row.Trunks)
        {
            if (runs)
            {
                canvas.Line(Down(RowHeight), Faint);
            }

            x += Indent;
        }

        if (row.Link == Link.None)
        {
            return x;
        }

        canvas.Line($"{Down(row.IsLast ? y - top : RowHeight)}M{x + (Indent / 2)} {y}.5H{x + Indent}", LineStyle(row.Link));
        return x + Indent;
    }

    /// <summary>Draws a node, and returns where its box ends.</summary>
    private int DrawBox(int x, OutlineRow row, NodeLabel label)
    {
        string ink = Ink.Of(row.Node).Name;
        (string? Text, string Style)[] all = [(label.Type, ink), (label.Name, $"{ink} name"), (label.Namespace, Faint), (label.Value, Plain)];
        (string Text, string Style)[] parts = [.. all.Where(part => part.Text is not null).Select(part => (part.Text!, part.Style))];
        int length = Space + parts.Sum(part => SvgCanvas.Measure(part.Text) + Space);
        bool isMember = row.Link == Link.Member;
        canvas.Box(x, y, length, BoxHeight, isMember ? BoxHeight / 2 : 3, isMember ? $"{ink} member" : $"{ink} node");
        foreach ((string text, string style) in parts)
        {
            canvas.Text(x + Space, y, text, style);
            x += Space + SvgCanvas.Measure(text);
        }

        return x + Space;
    }

    /// <summary>Draws a note, and returns where it ends.</summary>
    private int DrawNote(int x, Note note)
    {
        int length = SvgCanvas.Measure(note.Word) + Space;
        canvas.Box(x, y, length, NoteHeight, 4, $"{Faint} note");
        canvas.Text(x + (Space / 2), y, note.Word, Plain);
        return x + length;
    }

    private void DrawCutOff(string? message)
    {
        if (message is not null)
        {
            canvas.Text(Left, y, message, "name");
            y += RowHeight;
        }
    }

    private void DrawLegend()
    {
        y += Space;
        ExplainLine(Link.Child, Legend.ChildMeaning);
        if (legend.HasMembers)
        {
            ExplainLine(Link.Member, Legend.MemberMeaning);
        }

        foreach ((string sign, string meaning) in legend.Signs)
        {
            canvas.Text(Left, y, sign, Faint);
            Explain(meaning);
        }

        foreach (Note note in legend.Notes)
        {
            DrawNote(Left, note);
            Explain(note.Meaning);
        }
    }

    private void ExplainLine(Link link, string meaning)
    {
        canvas.Line($"M{Left}.5 {y - Space}V{y}.5h{2 * Indent}", LineStyle(link));
        Explain(meaning);
    }

    private void Explain(string meaning)
    {
        canvas.Text(Left + SignWidth, y, meaning, Faint);
        y += LegendRowHeight;
    }
}
