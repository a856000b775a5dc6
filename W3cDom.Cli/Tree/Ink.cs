namespace W3cDom.Cli;

/// <summary>The colours of one family of node types: on a terminal, and in a picture on a light and on a dark ground.</summary>
internal sealed record Ink(string Name, int Ansi, string Light, string Dark)
{
    private static readonly Ink Element = new("element", 34, "#0b57b0", "#82b8ff");
    private static readonly Ink Attribute = new("attribute", 33, "#8a4b00", "#f2bd66");
    private static readonly Ink Text = new("text", 32, "#17672f", "#7fd992");
    private static readonly Ink Dtd = new("dtd", 35, "#7236b5", "#d0a9ff");
    private static readonly Ink Remark = new("remark", 36, "#08656e", "#6dd3dc");
    private static readonly Ink Document = new("document", 39, "#2f363e", "#d5dce4");

    /// <summary>For what should not catch the eye: whitespace, lines and notes.</summary>
    public static Ink Faint { get; } = new("faint", 2, "#586069", "#a2acb7");

    public static IReadOnlyList<Ink> All { get; } = [Document, Element, Attribute, Text, Dtd, Remark, Faint];

    public static Ink Of(INode node) => node switch
    {
        _ when Note.Whitespace.AppliesTo(node) => Faint,
        IElement => Element,
        IAttr => Attribute,
        IText => Text,
        IDocumentType or IEntity or IEntityReference or INotation => Dtd,
        IComment or IProcessingInstruction => Remark,
        _ => Document,
    };
}
