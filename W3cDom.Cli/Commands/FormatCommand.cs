using System.CommandLine;
using System.CommandLine.Parsing;

namespace W3cDom.Cli;

/// <summary><c>w3cdom format</c>: loads a document and writes it again.</summary>
internal sealed class FormatCommand : LoadingCommand
{
    private const string Summary = "Write FILE again as XML. "
        + "Its declared encoding, entity references and white space stay, unless an option says otherwise.";

    private const string InPlaceHelp =
        "Replace each FILE, and keep its encoding, byte order mark and line ending. A bad document is left as it was.";

    private readonly SerializerFlags layout = new();
    private readonly DestinationFlags destination;

    private readonly Option<bool> check = new("--check")
    {
        Description = "Write nothing, but list the files that --in-place would change. If there are any, the exit code is 1.",
    };

    public FormatCommand(Terminal terminal, Messages messages)
        : base("format", Summary, terminal, messages)
    {
        destination = new DestinationFlags(terminal, messages, InPlaceHelp);
        Files.Arity = ArgumentArity.OneOrMore;
        layout.AddTo(this);
        destination.AddTo(this, Files);
        Add(check);
        Validators.Add(RequirePlaceForEach);
    }

    protected override ParseOptions ParseOptionsFor(ParseResult call) =>
        base.ParseOptionsFor(call) with { ExpandEntityReferences = layout.Read(call).Canonical };

    protected override int HeadLength(ParseResult call) => call.GetValue(check) ? int.MaxValue : UnicodeForm.HeadLength;

    protected override ExitCode Process(ParseResult call, string file, IDocument document, ReadOnlySpan<byte> head)
    {
        if (!destination.IsInPlace(call) && !call.GetValue(check))
        {
            return destination.Save(call, file, document, layout.Read(call));
        }

        UnicodeForm form = UnicodeForm.Of(head[..Math.Min(head.Length, UnicodeForm.HeadLength)]);
        SerializeOptions options = layout.Read(call, form.NewLine);
        options = options.Encoding is null ? InEncodingOfFile(options, form, ParseOptionsFor(call)) : options;
        return call.GetValue(check) ? Check(file, document, options, head) : destination.Save(call, file, document, options);
    }

    // The first bytes outrank --input-encoding, which outranks the label. The serializer corrects a label that is then false.
    private static SerializeOptions InEncodingOfFile(SerializeOptions options, UnicodeForm form, ParseOptions reading)
    {
        if (form.Encoding is not null)
        {
            return options with { Encoding = form.Encoding, ByteOrderMark = form.HasMark };
        }

        // A file with neither a mark nor a declaration can only be UTF-8.
        return options.OmitDeclaration ? options : options with { Encoding = reading.Encoding };
    }

    private ExitCode Check(string file, IDocument document, SerializeOptions options, ReadOnlySpan<byte> original)
    {
        using var formatted = new MemoryStream();
        DOMSerializer.Save(document, formatted, options);
        if (original.SequenceEqual(formatted.GetBuffer().AsSpan(0, (int)formatted.Length)))
        {
            return ExitCode.Success;
        }

        try
        {
            using TextWriter output = Terminal.OpenOutput();
            output.WriteLine(SafeText.Escape(Label(file)));
        }
        catch (IOException fault) when (FileFault.IsClosedPipe(fault))
        {
            // Nobody reads the list any more, but the exit code must still give the verdict.
        }

        return ExitCode.BadDocument;
    }

    private void RequirePlaceForEach(CommandResult call)
    {
        bool checks = call.GetResult(check) is { Implicit: false };
        if (checks && destination.IsGiven(call))
        {
            call.AddError("--check writes nothing, so it cannot go with --in-place or --output.");
        }
        else if (!checks && !destination.IsInPlace(call) && call.GetResult(Files)?.Tokens is [_, var second, ..])
        {
            call.AddError($"'{second.Value}' is a second FILE. Several need --in-place or --check.");
        }
    }
}
