namespace W3cDom.Ranges;

/// <summary>Which boundaries <see cref="IRange.CompareBoundaryPoints"/> compares. A name has the source's first.</summary>
public enum CompareHow
{
    /// <summary>This range's start with the source's start.</summary>
    StartToStart = 0,

    /// <summary>This range's end with the source's start.</summary>
    StartToEnd = 1,

    /// <summary>This range's end with the source's end.</summary>
    EndToEnd = 2,

    /// <summary>This range's start with the source's end.</summary>
    EndToStart = 3,
}
