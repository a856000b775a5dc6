using System.Text;
using Microsoft.Extensions.Logging;
using W3cDom.Syntax;

namespace W3cDom;

/// <summary>How XML is written.</summary>
public sealed record SerializeOptions
{
    /// <summary>What stands for the default namespace in a list of prefixes.</summary>
    internal const string DefaultPrefix = "#default";

    private readonly Choice<string> newLine = new("\n", IsMade: false);
    private readonly Choice<EmptyTagStyle> emptyTags = new(EmptyTagStyle.SelfClosing, IsMade: false);

    internal static SerializeOptions Default { get; } = new();

    /// <summary>
    /// One level of indentation, or null to leave whitespace as it is.
    /// Mixed content and elements under <c>xml:space="preserve"</c> are never indented.
    /// </summary>
    /// <exception cref="ArgumentException">The value has something other than spaces and tabs.</exception>
    public string? Indent
    {
        get;
        init => field = value.AsSpan().ContainsAnyExcept(' ', '\t')
            ? throw new ArgumentException($"Indent must be spaces or tabs, not {Display.Quote(value)}.", nameof(value))
            : value;
    }

    /// <summary>The encoding, or null for the one that the document declares, else UTF-8. Its fallback and preamble are not used.</summary>
    /// <remarks><see cref="XmlEncodings.Find"/> gives the encoding for a label.</remarks>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// Writes Canonical XML 1.0 with comments, or the variant that <see cref="Exclusive"/> and <see cref="OmitComments"/> choose.
    /// These forms fix every byte, so the options for layout and encoding have no effect.
    /// </summary>
    public bool Canonical { get; init; }

    /// <summary>
    /// Makes the canonical form that of Exclusive XML Canonicalization 1.0: a namespace is declared only where a name uses it,
    /// and an element inherits no <c>xml:</c> attributes.
    /// </summary>
    /// <remarks>Without <see cref="Canonical"/>, writing throws <see cref="ArgumentException"/>.</remarks>
    public bool Exclusive { get; init; }

    /// <summary>
    /// The prefixes that the exclusive form declares even where no name uses them, as a signature's <c>PrefixList</c> gives them.
    /// "#default" is the default namespace.
    /// </summary>
    /// <remarks>With prefixes but without <see cref="Exclusive"/>, writing throws <see cref="ArgumentException"/>.</remarks>
    /// <exception cref="ArgumentException">One of them is neither a prefix nor "#default".</exception>
    public IReadOnlyList<string>? InclusivePrefixes
    {
        get;
        init => field = value is null ? null : [.. value.Select(prefix => RequirePrefix(prefix, nameof(value)))];
    }

    /// <summary>Leaves the comments out of either canonical form.</summary>
    /// <remarks>Without <see cref="Canonical"/>, writing throws <see cref="ArgumentException"/>.</remarks>
    public bool OmitComments { get; init; }

    /// <summary>What every line ends with, in text too: "\n" (the default), "\r\n" or "\r".</summary>
    /// <exception cref="ArgumentException">The value is none of those.</exception>
    public string NewLine
    {
        get => newLine.Value;
        init => newLine = value is "\n" or "\r\n" or "\r"
            ? new(value, IsMade: true)
            : throw new ArgumentException($"NewLine must be \"\\n\", \"\\r\\n\" or \"\\r\", not {Display.Quote(value)}.", nameof(value));
    }

    /// <summary>How an element without content is written.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not one of the styles.</exception>
    public EmptyTagStyle EmptyTags
    {
        get => emptyTags.Value;
        init => emptyTags = Enum.IsDefined(value)
            ? new(value, IsMade: true)
            : throw new ArgumentOutOfRangeException(nameof(value), value, "This is not an EmptyTagStyle.");
    }

    /// <summary>
    /// Leaves out the XML declaration. The output is then XML 1.0, and in UTF-8 unless <see cref="Encoding"/> is set.
    /// An encoding that a parser could not recognize without a declaration is refused.
    /// </summary>
    public bool OmitDeclaration { get; init; }

    /// <summary>Whether UTF-8, UTF-16 and UTF-32 start with a byte order mark. Null gives one to UTF-16 and UTF-32 only.</summary>
    public bool? ByteOrderMark { get; init; }

    /// <summary>Gets a warning when a prefix or a namespace declaration has to be written differently than it was given.</summary>
    public ILogger? Logger { get; init; }

    // Where these two are not set, a document that keeps its formatting goes by its file.
    internal string? ChosenNewLine => newLine.IsMade ? newLine.Value : null;

    internal EmptyTagStyle? ChosenEmptyTags => emptyTags.IsMade ? emptyTags.Value : null;

    /// <summary>Why these options do not go together; null if they do.</summary>
    internal string? Conflict => this switch
    {
        { Exclusive: true, Canonical: false } => "Exclusive chooses a canonical form. Set Canonical too.",
        { OmitComments: true, Canonical: false } => "OmitComments chooses a canonical form. Set Canonical too.",
        { InclusivePrefixes.Count: > 0, Exclusive: false } => "InclusivePrefixes is for the exclusive form. Set Exclusive too.",
        _ => null,
    };

    private static string RequirePrefix(string prefix, string parameter) => prefix == DefaultPrefix || XmlNames.IsNCName(prefix)
        ? prefix
        : throw new ArgumentException($"An inclusive prefix must be one prefix or #default, not {Display.Quote(prefix)}.", parameter);
}
