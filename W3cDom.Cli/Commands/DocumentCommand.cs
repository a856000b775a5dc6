using System.CommandLine;
using System.CommandLine.Parsing;

namespace W3cDom.Cli;

/// <summary>A command that works on documents. It opens each FILE and reports what goes wrong, the same way for all.</summary>
internal abstract class DocumentCommand : Command
{
    /// <summary>The file name that stands for standard input or output.</summary>
    public const string StandardStream = "-";

    protected DocumentCommand(string name, string description, ArgumentArity files, Terminal terminal, Messages messages)
        : base(name, description)
    {
        Terminal = terminal;
        Messages = messages;
        Files = new("FILE") { Description = "An XML file, or - for standard input.", Arity = files, CustomParser = ParseFiles };
        Add(Files);
        Flags.AddTo(this);
        SetAction(call => (int)RunAll(call));
    }

    protected ParserFlags Flags { get; } = new();

    protected Argument<string[]> Files { get; }

    protected Terminal Terminal { get; }

    protected Messages Messages { get; }

    /// <summary>Whether a document that recovery had to mend is at fault.</summary>
    protected abstract bool RepairsAreErrors { get; }

    /// <summary>The file's name in messages.</summary>
    protected static string Label(string file) => file == StandardStream ? "<stdin>" : file;

    protected virtual ParseOptions ParseOptionsFor(ParseResult call) => Flags.Read(call);

    protected abstract ExitCode Run(ParseResult call, string file);

    /// <summary>Opens a file for <paramref name="parse"/>, with progress, and prints all that is wrong with it.</summary>
    protected ExitCode Read(ParseResult call, string file, Action<InputStream, ParseOptions, Findings> parse)
    {
        ParseOptions options = ParseOptionsFor(call);
        var findings = new Findings(Messages, Label(file), options, RepairsAreErrors);
        try
        {
            using FileStream? opened = file == StandardStream
                ? null
                : new(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0, FileOptions.SequentialScan);
            using var input = new InputStream(opened ?? Terminal.Input, (read, length) => Messages.Progress(Label(file), read, length));
            parse(
                input,
                options with { BaseUri = opened is null ? null : UriOf(opened.Name), ValidationHandler = findings.Invalid },
                findings);
            findings.PrintNew();
        }
        catch (XmlParseException fault)
        {
            findings.Refused(fault);
        }
        catch (Exception fault) when (FileFault.Is(fault))
        {
            Messages.Error(Label(file), $"Cannot read the file: {FileFault.Cause(file, fault)}");
            return ExitCode.BadCall;
        }
        finally
        {
            Messages.ClearProgress();
        }

        return findings.Verdict;
    }

    // UriBuilder escapes all that needs it but the escape character itself.
    private static string UriOf(string fullPath) =>
        new UriBuilder(Uri.UriSchemeFile, string.Empty) { Path = fullPath.Replace("%", "%25") }.Uri.AbsoluteUri;

    // The parser takes any word that it does not know for a FILE, a mistyped option too.
    private static string[] ParseFiles(ArgumentResult result)
    {
        string[] words = [.. result.Tokens.Select(token => token.Value)];
        foreach (string word in words)
        {
            if (word is ['-', _, ..] && !File.Exists(word))
            {
                result.AddError($"There is no option '{word}'.");
            }
            else if (word.Length == 0)
            {
                result.AddError("FILE is empty. Give a path, or - for standard input.");
            }
        }

        return words;
    }

    private ExitCode RunAll(ParseResult call)
    {
        ExitCode worst = ExitCode.Success;
        foreach (string file in call.GetRequiredValue(Files))
        {
            if (Messages.IsClosed)
            {
                // The other files stay unread, so the run cannot be called a success.
                return worst == ExitCode.Success ? ExitCode.BadCall : worst;
            }

            worst = (ExitCode)Math.Max((int)worst, (int)Run(call, file));
        }

        return worst;
    }
}
