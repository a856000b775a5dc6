using System.CommandLine;
using System.CommandLine.Parsing;

namespace W3cDom.Cli;

/// <summary><c>w3cdom tree</c>.</summary>
internal sealed class TreeCommand : LoadingCommand
{
    private const string Summary = "Show the DOM tree of FILE, as text or as a picture: each node's type, name, namespace and value. "
        + "To hide whitespace nodes, pass --whitespace drop.";

    private const int PictureLimit = 150;
    private const string ColorHelp = "Colour the text. Unless given it is auto: on a terminal, if NO_COLOR is not set and TERM is not dumb.";

    private readonly Option<int?> depth = Flag.Count("--depth", "Show N levels below the document; 1 reaches the root element.", least: 0);

    private readonly Option<int?> limit = Flag.Count(
        "--limit", $"Show the first N nodes. Unless given, text has them all, and a picture {PictureLimit}.", least: 1);

    private readonly Option<bool> keepReferences = new("--keep-entity-references")
    {
        Description = "Keep each entity reference as a node, with its read-only content below it.",
    };

    private readonly Option<bool> svg = new("--svg")
    {
        Description = "Write a self-contained SVG picture to standard output.",
    };

    private readonly Option<When> color = Flag.Choice<When>("--color", ColorHelp, new()
    {
        ["auto"] = When.Auto,
        ["always"] = When.Always,
        ["never"] = When.Never,
    });

    public TreeCommand(Terminal terminal, Messages messages)
        : base("tree", Summary, terminal, messages)
    {
        Flags.AllowShortEncodingName();
        Array.ForEach<Option>([depth, limit, keepReferences, svg, color], Add);
        Validators.Add(RefuseColorOfPicture);
    }

    private enum When
    {
        Auto,
        Always,
        Never,
    }

    protected override ParseOptions ParseOptionsFor(ParseResult call) =>
        base.ParseOptionsFor(call) with { ExpandEntityReferences = !call.GetValue(keepReferences) };

    protected override ExitCode Process(ParseResult call, string file, IDocument document, ReadOnlySpan<byte> head)
    {
        bool asPicture = call.GetValue(svg);
        var outline = new Outline(
            document, call.GetValue(depth) ?? int.MaxValue, call.GetValue(limit) ?? (asPicture ? PictureLimit : int.MaxValue));
        if (asPicture)
        {
            TreePicture.Write(outline, Terminal.Output);
        }
        else
        {
            When when = call.GetValue(color);
            WriteText(outline, when == When.Auto ? Terminal.WantsColor : when == When.Always);
        }

        return ExitCode.Success;
    }

    private void WriteText(Outline outline, bool inColor)
    {
        using TextWriter output = Terminal.OpenOutput();
        var view = new TreeView(output, inColor);
        view.Write(outline);

        // A program that reads the output wants nodes only.
        if (Terminal.IsOutputWatched)
        {
            view.WriteLegend();
        }
    }

    private void RefuseColorOfPicture(CommandResult call)
    {
        if (call.GetResult(svg) is { Implicit: false } && call.GetResult(color) is { Implicit: false })
        {
            call.AddError("--color is for text, so it cannot go with --svg. The picture follows its reader's light or dark theme.");
        }
    }
}
