using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;

namespace W3cDom.Cli;

/// <summary><see cref="SerializeOptions"/> as command-line options.</summary>
internal sealed class SerializerFlags
{
    private const int MaxIndent = 16;
    private const string NewLineHelp = "The line ending. Unless given it is lf, or with --in-place that of FILE.";
    private const string EmptyTagsHelp = "Write an empty element as <a/> (unless given), <a /> or <a></a>.";

    private readonly Option<string?> indent = new("--indent")
    {
        Description = $"Indent by N spaces (0 to {MaxIndent}), or by \"tab\". Mixed content and xml:space=\"preserve\" stay as they are.",
        HelpName = "N",
        CustomParser = ParseIndent,
    };

    private readonly Option<bool> canonical = new("--canonical")
    {
        Description = "Write Canonical XML 1.0 with comments.",
    };

    private readonly Option<bool> exclusive = new("--exclusive")
    {
        Description = "With --canonical: write the exclusive form, which declares a namespace only where a name uses it.",
    };

    private readonly Option<string[]?> inclusivePrefixes = new("--inclusive-prefixes")
    {
        Description = "With --exclusive: declare these prefixes even where unused, as in \"xs #default\".",
        HelpName = "LIST",
        CustomParser = ParsePrefixes,
    };

    private readonly Option<bool> omitComments = new("--omit-comments")
    {
        Description = "With --canonical: leave out the comments.",
    };

    private readonly Option<Encoding?> encoding = Flag.ForEncoding(
        "--encoding", "Write in this encoding, such as UTF-8, UTF-16, ISO-8859-1 or Shift_JIS.");

    private readonly Option<string?> newLine = Flag.Choice<string>("--newline", NewLineHelp, new()
    {
        ["lf"] = "\n",
        ["crlf"] = "\r\n",
    });

    private readonly Option<EmptyTagStyle> emptyTags = Flag.Choice<EmptyTagStyle>("--empty-tags", EmptyTagsHelp, new()
    {
        ["short"] = EmptyTagStyle.SelfClosing,
        ["spaced"] = EmptyTagStyle.SelfClosingWithSpace,
        ["pair"] = EmptyTagStyle.StartAndEnd,
    });

    private readonly Option<bool> omitDeclaration = new("--omit-declaration")
    {
        Description = "Leave out the XML declaration.",
    };

    private Option[] Layout => [indent, encoding, newLine, emptyTags, omitDeclaration];

    public void AddTo(Command command)
    {
        Array.ForEach(Layout, command.Add);
        Array.ForEach<Option>([canonical, exclusive, inclusivePrefixes, omitComments], command.Add);
        command.Validators.Add(call => RequireWith(call, exclusive, canonical));
        command.Validators.Add(call => RequireWith(call, omitComments, canonical));
        command.Validators.Add(call => RequireWith(call, inclusivePrefixes, exclusive));
        command.Validators.Add(RefuseLayoutOfCanonicalForm);
    }

    public SerializeOptions Read(ParseResult call, string? usualNewLine = null) => new()
    {
        Indent = call.GetValue(indent),
        Canonical = call.GetValue(canonical),
        Exclusive = call.GetValue(exclusive),
        InclusivePrefixes = call.GetValue(inclusivePrefixes),
        OmitComments = call.GetValue(omitComments),
        Encoding = call.GetValue(encoding),
        NewLine = call.GetValue(newLine) ?? usualNewLine ?? "\n",
        EmptyTags = call.GetValue(emptyTags),
        OmitDeclaration = call.GetValue(omitDeclaration),
    };

    private static string? ParseIndent(ArgumentResult result) => Flag.Word(result) switch
    {
        "tab" => "\t",
        var word when int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int width) && width <= MaxIndent =>
            new string(' ', width),
        var word => Flag.Refuse<string>(result, $"--indent takes a number from 0 to {MaxIndent} or \"tab\", not '{word}'."),
    };

    private static string[]? ParsePrefixes(ArgumentResult result)
    {
        char[] separators = [' ', '\t', '\r', '\n', ','];
        string[] prefixes = [.. result.Tokens.SelectMany(token => token.Value.Split(separators, StringSplitOptions.RemoveEmptyEntries))];
        return Array.Find(prefixes, prefix => !IsPrefix(prefix)) is { } bad
            ? Flag.Refuse<string[]>(result, $"--inclusive-prefixes takes prefixes and #default, not '{bad}'.")
            : prefixes;
    }

    private static bool IsPrefix(string word)
    {
        try
        {
            _ = new SerializeOptions { InclusivePrefixes = [word] };
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private static void RequireWith(CommandResult call, Option option, Option<bool> needed)
    {
        bool hasNeeded = call.GetResult(needed) is { Implicit: false } given && given.GetValueOrDefault<bool>();
        if (call.GetResult(option) is { Implicit: false } && !hasNeeded)
        {
            call.AddError($"{option.Name} needs {needed.Name}.");
        }
    }

    private void RefuseLayoutOfCanonicalForm(CommandResult call)
    {
        bool IsGiven(Option option) => call.GetResult(option) is { Implicit: false };

        if (IsGiven(canonical) && Array.Find(Layout, IsGiven) is { } other)
        {
            call.AddError($"--canonical fixes every byte of the output, so it cannot go with {other.Name}.");
        }
    }
}
