using System.CommandLine;
using W3cDom.Interop;
using W3cDom.Level3;

namespace W3cDom.Cli;

/// <summary><c>w3cdom set</c>: gives a value to what an XPath expression finds, and leaves every other byte as it is.</summary>
internal sealed class SetCommand : LoadingCommand
{
    private const string Summary = "Set the attributes or text that XPATH finds in FILE to VALUE, and keep all else as it is written.";

    private readonly XPathFlags xpath = new();
    private readonly Argument<string> value = new("VALUE") { Description = "The new value, as plain text. It is escaped as needed." };
    private readonly DestinationFlags destination;

    public SetCommand(Terminal terminal, Messages messages)
        : base("set", Summary, terminal, messages)
    {
        destination = new DestinationFlags(terminal, messages, "Replace FILE. After an error it is as it was.");
        xpath.AddTo(this);
        Add(value);
        destination.AddTo(this, Files);
    }

    protected override ParseOptions ParseOptionsFor(ParseResult call) => base.ParseOptionsFor(call) with { KeepFormatting = true };

    protected override ExitCode Process(ParseResult call, string file, IDocument document, ReadOnlySpan<byte> head)
    {
        (string expression, Dictionary<string, string> given) = (xpath.Expression(call), xpath.Namespaces(call));
        if (document.Evaluate(expression, given) is not INodeList found)
        {
            Messages.Error(
                Tool.Name, $"'{expression}' gives a value, not nodes. Give an expression that finds attributes, text or elements.");
            return ExitCode.BadCall;
        }

        if (found.Length == 0)
        {
            Messages.Error(Label(file), $"'{expression}' finds nothing to set. {NamespaceHint.For(document, expression, given)}".TrimEnd());
            return ExitCode.BadDocument;
        }

        if (found.Select(WhyNotSettable).FirstOrDefault(reason => reason is not null) is { } fault)
        {
            Messages.Error(Label(file), $"'{expression}' finds {fault}");
            return ExitCode.BadDocument;
        }

        foreach (INode node in found)
        {
            Set(node, call.GetRequiredValue(value));
        }

        return destination.Save(call, file, document, null);
    }

    private static string? WhyNotSettable(INode node) => node switch
    {
        IDocument => "the document, which has no value. Find its attributes or text.",
        IElement { FirstElementChild: not null } =>
            $"<{node.NodeName}>, whose elements would be lost. To set the text among them, add /text().",
        IAttr attribute when attribute.Name == "xmlns" || attribute.Prefix == "xmlns" =>
            "a namespace declaration. The names that use it would keep their namespace, so it cannot be set.",
        _ => null,
    };

    // XPath takes adjacent texts and CDATA sections for one node. The first takes the value, so a CDATA section stays one.
    private static void Set(INode node, string text)
    {
        if (node is IElement element)
        {
            SetContent(element, text);
        }
        else if (node is IText first && first.WholeText != text)
        {
            first.ReplaceWholeText(text);
        }
        else if (node is not IText && node.NodeValue != text)
        {
            node.NodeValue = text;
        }
    }

    // Comments and processing instructions stay. The value goes where the old one was.
    private static void SetContent(IElement element, string text)
    {
        INode[] pieces = [.. element.ChildNodes.Where(child => child is IText or IEntityReference)];
        if (!pieces.OfType<IEntityReference>().Any() && string.Concat(pieces.Select(piece => piece.NodeValue)) == text)
        {
            return;
        }

        IText? holder = pieces.OfType<IText>().MaxBy(piece => piece is ICDATASection || !string.IsNullOrWhiteSpace(piece.Data));
        foreach (INode piece in pieces.Where(piece => piece != holder))
        {
            piece.Remove();
        }

        if (holder is not null)
        {
            holder.Data = text;
        }
        else if (text.Length > 0)
        {
            element.Append(text);
        }
    }
}
