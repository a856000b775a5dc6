using System.CommandLine;
using System.CommandLine.Parsing;

namespace W3cDom.Cli;

/// <summary><c>w3cdom format</c>: loads a document and writes it again.</summary>
internal sealed class FormatCommand : LoadingCommand
{
    private const string Summary = "Write FILE again as XML. Its declared encoding, entity references and white space stay, unless an option says otherwise.";

    private readonly SerializerFlags layout = new();

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write to this file, not to standard output.",
        HelpName = "PATH",
    };

    private readonly Option<bool> inPlace = new("--in-place", "-i")
    {
        Description = "Replace FILE, and keep its encoding, byte order mark and line ending. A bad document leaves it as it was.",
    };

    public FormatCommand(Terminal terminal, Messages messages)
        : base("format", Summary, terminal, messages)
    {
        layout.AddTo(this);
        Add(output);
        Add(inPlace);
        Validators.Add(RequireOneDestination);
    }

    protected override ParseOptions ParseOptionsFor(ParseResult call) =>
        base.ParseOptionsFor(call) with { ExpandEntityReferences = layout.Read(call).Canonical };

    protected override ExitCode Process(ParseResult call, string file, IDocument document, UnicodeForm? form)
    {
        SerializeOptions options = layout.Read(call, call.GetValue(inPlace) ? form?.NewLine : null);
        if (call.GetValue(inPlace) && options.Encoding is null)
        {
            options = InEncodingOfFile(options, form, ParseOptionsFor(call));
        }

        string destination = call.GetValue(inPlace) ? file : call.GetValue(output) ?? StandardStream;
        try
        {
            Save(document, destination, options);
            return ExitCode.Success;
        }
        catch (XmlWriteException fault)
        {
            Messages.Error(Label(file), Advice.ForTool(fault.Message));
            return ExitCode.BadDocument;
        }
        catch (Exception fault) when (destination != StandardStream && FileFault.Is(fault) && !FileFault.IsClosedPipe(fault))
        {
            Messages.Error(destination, $"Cannot write the file: {FileFault.Cause(destination, fault)}");
            return ExitCode.BadCall;
        }
    }

    // The first bytes outrank --input-encoding, which outranks the label. The serializer corrects a label that is then false.
    private static SerializeOptions InEncodingOfFile(SerializeOptions options, UnicodeForm? form, ParseOptions reading)
    {
        if (form is { Encoding: not null })
        {
            return options with { Encoding = form.Encoding, ByteOrderMark = form.HasMark };
        }

        // A file with neither a mark nor a declaration can only be UTF-8.
        return options.OmitDeclaration ? options : options with { Encoding = reading.Encoding };
    }

    private void Save(IDocument document, string destination, SerializeOptions options)
    {
        if (destination != StandardStream)
        {
            DOMSerializer.Save(document, destination, options);
            return;
        }

        // All or nothing: the next program in a pipe must not get half a document.
        using var whole = new MemoryStream();
        DOMSerializer.Save(document, whole, options);
        whole.WriteTo(Terminal.Output);
    }

    private void RequireOneDestination(CommandResult call)
    {
        bool replaces = call.GetResult(inPlace) is { Implicit: false };
        OptionResult? path = call.GetResult(output);
        if (replaces && path is not null)
        {
            call.AddError("Give --output or --in-place, not both.");
        }
        else if (replaces && call.GetResult(Files)?.Tokens is [{ Value: StandardStream }])
        {
            call.AddError("--in-place needs a file, not standard input.");
        }
        else if (path?.Tokens is [{ Value: "" }])
        {
            call.AddError("--output is empty. Give a path, or - for standard output.");
        }
    }
}
