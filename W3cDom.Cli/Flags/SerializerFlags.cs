using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;

namespace W3cDom.Cli;

/// <summary><see cref="SerializeOptions"/> as command-line options.</summary>
internal sealed class SerializerFlags
{
    private const int MaxIndent = 16;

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

    private readonly Option<Encoding?> encoding = Flag.ForEncoding("--encoding", "Write in this encoding, such as UTF-8, UTF-16, ISO-8859-1 or Shift_JIS.");

    private readonly Option<string?> newLine = Flag.Choice<string>("--newline", "The line ending. Unless given it is lf, or with --in-place that of FILE.", new()
    {
        ["lf"] = "\n",
        ["crlf"] = "\r\n",
    });

    private readonly Option<EmptyTagStyle> emptyTags = Flag.Choice<EmptyTagStyle>("--empty-tags", "Write an empty element as <a/> (unless given), <a /> or <a></a>.", new()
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
        command.Add(canonical);
        command.Validators.Add(RefuseLayoutOfCanonicalForm);
    }

    public SerializeOptions Read(ParseResult call, string? usualNewLine = null) => new()
    {
        Indent = call.GetValue(indent),
        Canonical = call.GetValue(canonical),
        Encoding = call.GetValue(encoding),
        NewLine = call.GetValue(newLine) ?? usualNewLine ?? "\n",
        EmptyTags = call.GetValue(emptyTags),
        OmitDeclaration = call.GetValue(omitDeclaration),
    };

    private static string? ParseIndent(ArgumentResult result) => Flag.Word(result) switch
    {
        "tab" => "\t",
        var word when int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int width) && width <= MaxIndent => new string(' ', width),
        var word => Flag.Refuse<string>(result, $"--indent takes a number from 0 to {MaxIndent} or \"tab\", not '{word}'."),
    };

    private void RefuseLayoutOfCanonicalForm(CommandResult call)
    {
        bool IsGiven(Option option) => call.GetResult(option) is { Implicit: false };

        if (IsGiven(canonical) && Array.Find(Layout, IsGiven) is { } other)
        {
            call.AddError($"--canonical fixes every byte of the output, so it cannot go with {other.Name}.");
        }
    }
}
