using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace W3cDom.Cli;

/// <summary>One limit of <see cref="ParseOptions"/> as an option.</summary>
internal sealed class LimitFlag : Option<long?>
{
    private const string Suffixes = "KMG";

    private readonly long largest;

    public LimitFlag(string name, string description, long standard, long largest = int.MaxValue)
        : base(name)
    {
        this.largest = largest;
        Standard = standard;
        Description = $"{description}; {standard.ToString(CultureInfo.InvariantCulture)} unless given.";
        HelpName = "N";
        CustomParser = ParseNumber;
    }

    private long Standard { get; }

    public long Read(ParseResult call) => call.GetValue(this) ?? Standard;

    private long? ParseNumber(ArgumentResult result)
    {
        string word = Flag.Word(result);
        int shift = word is [.., var last] ? 10 * (Suffixes.IndexOf(char.ToUpperInvariant(last)) + 1) : 0;
        return long.TryParse(shift > 0 ? word[..^1] : word, NumberStyles.None, CultureInfo.InvariantCulture, out long number)
            && number <= largest >> shift
            ? number << shift
            : Flag.Refuse<long?>(result, $"{Name} takes a number from 0 to {largest}, such as 500, 64K, 10M or 1G, not '{word}'.");
    }
}
