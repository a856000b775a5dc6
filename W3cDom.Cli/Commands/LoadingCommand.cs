using System.CommandLine;
using System.Xml.XPath;

namespace W3cDom.Cli;

/// <summary>A command that loads a document as a tree, and works on it only if it is not at fault.</summary>
internal abstract class LoadingCommand : DocumentCommand
{
    private const string WhitespaceHelp = "Keep white space (unless given), drop text that is nothing else, or collapse each run of it. "
        + "xml:space=\"preserve\" wins.";

    private readonly Option<WhitespaceMode> whitespace = Flag.Choice<WhitespaceMode>("--whitespace", WhitespaceHelp, new()
    {
        ["keep"] = WhitespaceMode.Keep,
        ["drop"] = WhitespaceMode.DropBetweenTags,
        ["collapse"] = WhitespaceMode.Collapse,
    });

    private readonly Option<bool> ignoreElementContentWhitespace = new("--ignore-element-content-whitespace")
    {
        Description = "Drop white space in elements that the DTD declares to hold only elements.",
    };

    protected LoadingCommand(string name, string description, Terminal terminal, Messages messages)
        : base(name, description, ArgumentArity.ExactlyOne, terminal, messages)
    {
        Add(whitespace);
        Add(ignoreElementContentWhitespace);
    }

    protected override bool RepairsAreErrors => false;

    protected override ParseOptions ParseOptionsFor(ParseResult call) => base.ParseOptionsFor(call) with
    {
        Whitespace = call.GetValue(whitespace),
        IgnoreElementContentWhitespace = call.GetValue(ignoreElementContentWhitespace),
    };

    protected sealed override ExitCode Run(ParseResult call, string file)
    {
        IDocument? document = null;
        ReadOnlyMemory<byte> head = default;
        ExitCode outcome = Read(call, file, (input, options, findings) =>
        {
            input.HeadLength = HeadLength(call);
            document = DOMParser.Load(input, options);
            head = input.Head;
            findings.Follow(document.Diagnostics);
        });
        try
        {
            return outcome == ExitCode.Success ? Process(call, file, document!, head.Span) : outcome;
        }
        catch (XPathException fault)
        {
            Messages.Error(Tool.Name, Advice.For(fault));
            return ExitCode.BadCall;
        }
        catch (XmlWriteException fault)
        {
            Messages.Error(Label(file), Advice.For(fault));
            return ExitCode.BadDocument;
        }
    }

    /// <summary>How many of the file's first bytes <see cref="Process"/> needs.</summary>
    protected virtual int HeadLength(ParseResult call) => 0;

    /// <summary>Does the command's own work. The file is closed by now.</summary>
    protected abstract ExitCode Process(ParseResult call, string file, IDocument document, ReadOnlySpan<byte> head);
}
