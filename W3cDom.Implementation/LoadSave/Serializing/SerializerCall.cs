using W3cDom.Level3;
using W3cDom.Saving;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.LoadSave;

/// <summary>One call of a serializer. The checks that the parameters ask for come first, before anything is opened or written.</summary>
internal sealed class SerializerCall(NodeImpl top, SerializerConfiguration configuration, ILSSerializerFilter? filter, string newLine)
{
    private readonly ErrorReport report = new(LSExceptionCode.Serialize, configuration.ErrorHandler);
    private readonly Selection selection = new(top, configuration, filter);

    public void Write(ILSOutput output)
    {
        if (output.CharacterStream is null && output.ByteStream is null && string.IsNullOrEmpty(output.SystemId))
        {
            const string Cause = "the output has nowhere to write. Give it a stream or a system identifier.";
            throw report.Fail(LSError.Fatal("no-output-specified", Cause));
        }

        NodeImpl written = selection.Make();
        try
        {
            OutputFormat format = Formats.Choose(top, output, configuration, newLine, report);
            Check(written, format);
            Send(written, format, output);
        }
        catch (XmlWriteException error)
        {
            throw report.Fail(ErrorOf(error) with { RelatedException = error, RelatedNode = selection.OriginalOf(error.Node) });
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw report.Fail(LSError.Fatal("io-error", error.Message) with { RelatedException = error });
        }
    }

    private static LSError ErrorOf(XmlWriteException error) => error.Code switch
    {
        XmlWriteErrorCode.UnreadableEncoding => LSError.Fatal(LSError.UnsupportedEncoding, error.Message),
        XmlWriteErrorCode.InvalidName => new(ErrorSeverity.Error, LSError.InvalidName, error.Message),
        XmlWriteErrorCode.UnencodableCharacter when error.Node is NamedNodeImpl or EntityReferenceImpl =>
            LSError.Fatal(LSError.InvalidName, error.Message),
        XmlWriteErrorCode.UnencodableCharacter => LSError.Fatal(LSError.InvalidCharacter, error.Message),
        XmlWriteErrorCode.InvalidCharacter or XmlWriteErrorCode.CharacterNeedsReference or XmlWriteErrorCode.InvalidComment
            or XmlWriteErrorCode.InvalidProcessingInstruction => new(ErrorSeverity.Error, LSError.InvalidCharacter, error.Message),
        _ => LSError.Fatal("not-well-formed", error.Message),
    };

    private void Check(NodeImpl written, OutputFormat format)
    {
        if (top is DocumentImpl document)
        {
            report.AddAll(new Validation(configuration).BeforeWriting(document));
        }

        if (configuration.Has(Switches.CheckCharacterNormalization))
        {
            report.AddAll(NormalForm.Check(written).Select(AboutOriginal));
        }

        bool splits = configuration.Has(Switches.SplitCDataSections);
        if (report.HasHandler || !splits)
        {
            report.AddAll(CDataSplits.Find(written, format, splits).Select(AboutOriginal));
        }

        report.ThrowIfErrors();
    }

    private LSError AboutOriginal(IDOMError error) => new(error.Severity, error.Type, error.Message)
    {
        RelatedNode = selection.OriginalOf(error.Location.RelatedNode),
    };

    private void Send(NodeImpl written, OutputFormat format, ILSOutput output)
    {
        using var writer = new MarkupWriter(format, selection.IsDocument, inLines: format.Options.Canonical && top is DocumentImpl);
        bool toFile = output.CharacterStream is null && output.ByteStream is null;
        using FileSave? file = toFile ? FileSave.Begin(FileUri.PathOf(FileUri.Absolute(output.SystemId!, null)), async: false) : null;
        using Sink sink = output.CharacterStream is { } characters
            ? new TextSink(characters, writer)
            : new StreamSink(output.ByteStream ?? file!.Stream, writer.Output, format);
        new TreeWriter(writer, written) { Finishes = true }.WriteAll(sink);
        sink.Flush();
        file?.Commit();
    }
}
