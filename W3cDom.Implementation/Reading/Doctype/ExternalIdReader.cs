using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>Parses the SYSTEM or PUBLIC identifiers of a doctype, an entity or a notation.</summary>
internal static class ExternalIdReader
{
    public static (string? PublicId, string? SystemId) Read(DtdCursor cursor, bool systemIdIsOptional)
    {
        string? publicId = null;
        if (cursor.Take("PUBLIC"u8))
        {
            cursor.RequireSpace("PUBLIC");
            publicId = ReadPublicId(cursor);
        }
        else if (!cursor.Take("SYSTEM"u8))
        {
            throw cursor.Expected("SYSTEM or PUBLIC");
        }

        bool spaced = cursor.SkipSpace();
        if (publicId is not null && systemIdIsOptional && cursor.Peek == '>')
        {
            return (publicId, null);
        }

        if (!spaced)
        {
            throw cursor.Expected("whitespace and a system identifier");
        }

        (int from, int to) = cursor.ReadLiteral("the system identifier");
        return (publicId, cursor.Source.StringAt(from, to - from));
    }

    private static string ReadPublicId(DtdCursor cursor)
    {
        (int from, int to) = cursor.ReadLiteral("the public identifier");
        for (int i = from; i < to; i++)
        {
            if (!XmlChars.IsPublicIdChar((char)cursor.Source.Bytes[i]))
            {
                string cause = $"{cursor.Source.Describe(i)} is not allowed in a public identifier.";
                throw cursor.ErrorAt(i, new Fault(MalformedDoctype, cause));
            }
        }

        return string.Join(' ', cursor.Source.StringAt(from, to - from).Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries));
    }
}
