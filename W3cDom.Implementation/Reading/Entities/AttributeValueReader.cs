using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// Normalizes an attribute value, in a tag or as a default in the DTD: references are replaced, and whitespace becomes spaces.
/// </summary>
internal sealed class AttributeValueReader(Reporter reporter, EntityExpander entities)
{
    private readonly Stack<(SourceText Source, int Position, int End)> outer = new();
    private readonly List<ReferenceSpan> kept = [];

    /// <summary>Appends the value between two positions, and returns the references that are to stay nodes, if any.</summary>
    public ReferenceSpan[]? Read(SourceText source, int position, int end, ByteBuffer output)
    {
        int valueStart = output.Length;
        outer.Clear();
        kept.Clear();
        while (position < end || outer.Count > 0)
        {
            if (position == end)
            {
                source.IsOpen = false;
                (source, position, end) = outer.Pop();
                if (outer.Count == 0 && entities.KeepsReferences)
                {
                    kept[^1] = kept[^1] with { Length = output.Length - valueStart - kept[^1].Start };
                }

                continue;
            }

            int stop = Math.Min(Scan.ValueEnd(source.Bytes, position, (byte)'&'), end);
            output.Append(source.Bytes.AsSpan(position..stop));
            position = stop;
            if (position == end)
            {
                continue;
            }

            byte b = source.Bytes[position];
            if (b != '&')
            {
                if (b == '<')
                {
                    var fault = new Fault(XmlParseErrorCode.MalformedAttribute, "'<' is not allowed in an attribute value. Write &lt;.");
                    reporter.Mend(source, position, fault, Reporter.KeptAsText);
                }

                output.Append(XmlChars.IsWhitespace(b) ? ' ' : b);
                position++;
            }
            else if (entities.ReadReference(source, ref position, inAttribute: true, output) is { } name)
            {
                EntityDecl? entity = entities.Declarations?.FindEntity(name.Text);
                if (entities.KeepsReferences ? outer.Count == 0 : entity is null)
                {
                    kept.Add(new ReferenceSpan(name.Text, output.Length - valueStart, 0));
                }

                if (entity is null)
                {
                    entities.ReportUnread($"the entity {Display.Quote(name.Text)}", null, source, stop);
                    continue;
                }

                reporter.RequireTokenLength(output.Length, source, stop);
                outer.Push((source, position, end));
                source = entities.Open(entity, source, stop);
                (position, end) = (0, source.End);
            }
        }

        return kept.Count == 0 ? null : [.. kept];
    }
}
