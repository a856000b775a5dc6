using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>Counts the bytes that entities and attribute defaults add, against the two limits on them.</summary>
internal sealed class ExpansionBudget(ParseOptions options)
{
    // Every document may expand by this much, however small it is.
    private const long Allowance = 16 << 20;

    public long Spent { get; set; }

    /// <summary>How much input there has been so far.</summary>
    public long InputLength { get; set; }

    public void Spend(long bytes, Reporter reporter, SourceText source, int position)
    {
        Spent += bytes;
        if (Spent > options.MaxEntityExpansion)
        {
            throw reporter.Limit(source, position, $"entities and attribute defaults expand to more than {Display.Number(options.MaxEntityExpansion)} bytes", nameof(options.MaxEntityExpansion));
        }

        if (Spent - Allowance > (double)InputLength * options.MaxEntityExpansionRatio)
        {
            throw reporter.Limit(source, position, $"entities and attribute defaults expand to more than {options.MaxEntityExpansionRatio} times the size of the input", nameof(options.MaxEntityExpansionRatio));
        }
    }
}
