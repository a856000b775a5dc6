using System.Text;
using W3cDom.Level3;
using W3cDom.Syntax;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.LoadSave;

/// <summary>Chooses the encoding, the declaration and the layout by the rules of Load and Save.</summary>
internal static class Formats
{
    private const string Indent = "    ";

    public static OutputFormat Choose(NodeImpl top, ILSOutput output, SerializerConfiguration settings, string newLine, ErrorReport report)
    {
        DocumentImpl document = top.Document;
        bool toBytes = output.CharacterStream is null;
        if (settings.Has(Switches.CanonicalForm))
        {
            return document.IsXml11
                ? throw report.Fail(LSError.Fatal("no-canonical-form", "XML 1.1 has no canonical form. Set XmlVersion to \"1.0\"."))
                : new OutputFormat(new SerializeOptions { Canonical = true }, null, toBytes);
        }

        if (newLine is not ("\n" or "\r\n" or "\r"))
        {
            string cause = $"{Display.Quote(newLine)} is not a line break. Set NewLine to \"\\n\", \"\\r\\n\" or \"\\r\".";
            throw report.Fail(LSError.Fatal("unsupported-newline", cause));
        }

        string label = LabelOf(output, document);
        Encoding encoding = XmlEncodings.Find(label) ?? throw report.Fail(LSError.UnknownEncoding(label));
        bool isWhole = top is DocumentImpl or ElementImpl or EntityImpl { SystemId: null };
        var options = new SerializeOptions
        {
            Encoding = encoding,
            ByteOrderMark = NamesByteOrder(output.Encoding) ? false : null,
            Indent = settings.Indents ? Indent : null,
            NewLine = newLine,
            OmitDeclaration = !(settings.Declares && isWhole),
            Logger = document.Logger,
        };
        if (!options.OmitDeclaration)
        {
            bool? standalone = top is DocumentImpl ? document.Declaration?.Standalone : null;
            string name = XmlDecl.IsEncodingName(label) ? label : encoding.WebName;
            return new OutputFormat(options, new XmlDecl(document.XmlVersion, name, standalone), toBytes);
        }

        bool needsName = toBytes && !IsRecognizable(options);
        if (isWhole && (needsName || document.IsXml11))
        {
            string cause = $"without a declaration, a parser will not know that this is {(needsName ? label : "XML 1.1")}.";
            report.Add(new LSError(ErrorSeverity.Warning, "xml-declaration-needed", cause) { RelatedNode = top });
        }

        // The writer lets only text go without a declaration that it needs. The bytes are the same.
        return new OutputFormat(options, null, toBytes && !needsName) { IsXml11 = document.IsXml11 };
    }

    // A writer that makes bytes knows their encoding, and a declaration that named another would be wrong.
    private static string LabelOf(ILSOutput output, DocumentImpl document) =>
        NodeName.NoneIfEmpty(output.Encoding)
        ?? (output.CharacterStream as StreamWriter)?.Encoding.WebName.ToUpperInvariant()
        ?? document.InputEncoding
        ?? document.Declaration?.Encoding
        ?? "UTF-8";

    private static bool NamesByteOrder(string? label) => label?.ToUpperInvariant() is "UTF-16LE" or "UTF-16BE" or "UTF-32LE" or "UTF-32BE";

    private static bool IsRecognizable(SerializeOptions options) => options.Encoding switch
    {
        UnicodeEncoding or UTF32Encoding => options.ByteOrderMark != false,
        var encoding => encoding!.CodePage == Encoding.UTF8.CodePage || encoding.CodePage == Encoding.ASCII.CodePage,
    };
}
