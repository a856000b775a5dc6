using System.CommandLine;
using System.CommandLine.Parsing;

namespace W3cDom.Cli;

/// <summary>A command that works on documents. It loads each FILE and reports what goes wrong, the same way for all.</summary>
internal abstract class DocumentCommand : Command
{
    /// <summary>The file name that stands for standard input or output.</summary>
    protected const string StandardStream = "-";

    private readonly Option<bool> noNamespaces = new("--no-namespaces")
    {
        Description = "Read names as they are written, without Namespaces in XML.",
    };

    private readonly Option<string> external = new("--load-external")
    {
        Description = "Read external DTDs and entities from files under this folder. Without it, none is opened.",
        HelpName = "FOLDER",
    };

    protected DocumentCommand(string name, string description, ArgumentArity files, Terminal terminal, Messages messages)
        : base(name, description)
    {
        Terminal = terminal;
        Messages = messages;
        Files = new("FILE") { Description = "An XML file, or - for standard input.", Arity = files, CustomParser = ParseFiles };
        external.Validators.Add(RequireFolder);
        Add(Files);
        Add(noNamespaces);
        Add(external);
        SetAction(call => (int)call.GetRequiredValue(Files).Max(file => Run(call, file)));
    }

    protected Argument<string[]> Files { get; }

    protected Terminal Terminal { get; }

    protected Messages Messages { get; }

    /// <summary>The file's name in messages.</summary>
    protected static string Label(string file) => file == StandardStream ? "<stdin>" : file;

    protected virtual ParseOptions ParseOptionsFor(ParseResult call) => new()
    {
        NamespaceAware = !call.GetValue(noNamespaces),
        Resolver = call.GetValue(external) is { } folder ? new FileEntityResolver(folder) : null,
    };

    /// <summary>Does the command's own work on a document that has loaded.</summary>
    protected abstract ExitCode Process(ParseResult call, string file, IDocument document);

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

    private static void RequireFolder(OptionResult result)
    {
        if (result.Tokens is [var folder] && !Directory.Exists(folder.Value))
        {
            result.AddError($"--load-external takes a folder, and there is none at '{folder.Value}'.");
        }
    }

    private ExitCode Run(ParseResult call, string file)
    {
        IDocument document;
        try
        {
            ParseOptions options = ParseOptionsFor(call);
            document = file == StandardStream ? DOMParser.Load(Terminal.Input, options) : DOMParser.Load(file, options);
        }
        catch (XmlParseException fault)
        {
            Messages.Error(Label(file), fault);
            return ExitCode.BadDocument;
        }
        catch (Exception fault) when (FileFault.Is(fault))
        {
            Messages.Error(Label(file), $"Cannot read the file: {FileFault.Cause(file, fault)}");
            return ExitCode.BadCall;
        }

        foreach (XmlDiagnostic diagnostic in document.Diagnostics)
        {
            Messages.Warning(Label(file), diagnostic);
        }

        return Process(call, file, document);
    }
}
