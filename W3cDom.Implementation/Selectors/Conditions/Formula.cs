namespace W3cDom.Selectors;

/// <summary><c>An+B</c>: the positions that it gives for n = 0, 1, 2 and so on.</summary>
internal readonly record struct Formula(int A, int B)
{
    public static Formula First => new(0, 1);

    /// <summary>No position above this one is included.</summary>
    public int Highest => A > 0 ? int.MaxValue : B;

    public bool Includes(int position)
    {
        long distance = (long)position - B;
        return A == 0 ? distance == 0 : distance % A == 0 && distance / A >= 0;
    }
}
