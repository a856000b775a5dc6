using System.Text;

namespace W3cDom.Jaxp;

/// <summary>The text output method: the characters alone. As in the JDK, one that the encoding lacks becomes a reference.</summary>
internal sealed class TextOutput(TextWriter output, OutputEncoding encoding) : ResultSink
{
    private readonly StringBuilder all = new();

    public override void StartElement(ResultTag tag)
    {
    }

    public override void EndElement()
    {
    }

    public override void Text(string text) => all.Append(text);

    public override void Comment(string text)
    {
    }

    public override void Instruction(string target, string data)
    {
    }

    public override void End()
    {
        foreach (Rune rune in all.Replace("\n", Environment.NewLine).ToString().EnumerateRunes())
        {
            output.Write(encoding.Has(rune) ? rune.ToString() : OutputEncoding.Reference(rune.Value));
        }
    }
}
