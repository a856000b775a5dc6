namespace W3cDom.Events;

/// <summary>How many listeners a document's nodes have for each mutation event, so that no event is made for nobody.</summary>
internal sealed class Audience
{
    private static readonly string[] Names = Enum.GetNames<MutationType>();

    private readonly int[] listening = new int[Names.Length];
    private readonly int[] capturing = new int[Names.Length];
    private int total;

    public bool IsEmpty => total == 0;

    /// <summary>Null for the name of any other event.</summary>
    public static MutationType? TypeNamed(string name) => Array.IndexOf(Names, name) is >= 0 and int index ? (MutationType)index : null;

    public bool Hears(MutationType type) => listening[(int)type] > 0;

    public bool Captures(MutationType type) => capturing[(int)type] > 0;

    public void Count(MutationType type, bool captures, int more)
    {
        total += more;
        listening[(int)type] += more;
        capturing[(int)type] += captures ? more : 0;
    }
}
