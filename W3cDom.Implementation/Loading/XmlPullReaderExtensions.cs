using W3cDom.Loading;
using W3cDom.Reading;

namespace W3cDom;

/// <summary>Reads one element of a stream into a tree, so that a huge document can be worked on a record at a time.</summary>
public static class XmlPullReaderExtensions
{
    /// <summary>
    /// Reads the current element, with all that is in it, as the root of a new document. The reader is left on the element's
    /// end, so the next <see cref="XmlPullReader.Read"/> gives what follows it.
    /// </summary>
    /// <exception cref="InvalidOperationException">The reader is not on a start tag.</exception>
    /// <exception cref="XmlParseException">The input is not well-formed, or the element is too large for a tree.</exception>
    public static IElement ReadElement(this XmlPullReader reader)
    {
        using RowBuilder builder = Begin(reader);
        long start = reader.Tokenizer.Offset;
        for (int open = Add(reader, builder, start); open > 0; open += Add(reader, builder, start))
        {
            reader.Read();
        }

        return builder.MakeDocument().DocumentElement!;
    }

    /// <inheritdoc cref="ReadElement"/>
    public static async ValueTask<IElement> ReadElementAsync(this XmlPullReader reader, CancellationToken cancellationToken = default)
    {
        using RowBuilder builder = Begin(reader);
        long start = reader.Tokenizer.Offset;
        for (int open = Add(reader, builder, start); open > 0; open += Add(reader, builder, start))
        {
            await reader.ReadAsync(cancellationToken).ConfigureAwait(false);
        }

        return builder.MakeDocument().DocumentElement!;
    }

    private static RowBuilder Begin(XmlPullReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        reader.MoveToElement();
        return reader.Kind == TokenKind.StartElement
            ? new RowBuilder(reader.Tokenizer)
            : throw new InvalidOperationException(
                $"The reader is on {reader.NodeType}, not on an element. Read until its NodeType is Element.");
    }

    private static int Add(XmlPullReader reader, RowBuilder builder, long start)
    {
        builder.RequireSize(reader.Tokenizer.Offset - start);
        builder.Add(reader.Kind);
        return reader.Nesting;
    }
}
