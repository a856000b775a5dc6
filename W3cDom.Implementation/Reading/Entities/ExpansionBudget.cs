using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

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
            string what = $"entities and attribute defaults expand to more than {Display.Number(options.MaxEntityExpansion)} bytes";
            throw reporter.Limit(source, position, EntityExpansionLimit, what, nameof(options.MaxEntityExpansion));
        }

        if (Spent - Allowance > (double)InputLength * options.MaxEntityExpansionRatio)
        {
            int ratio = options.MaxEntityExpansionRatio;
            string what = $"entities and attribute defaults expand to more than {ratio} times the size of the input";
            throw reporter.Limit(source, position, EntityExpansionRatioLimit, what, nameof(options.MaxEntityExpansionRatio));
        }
    }
}
