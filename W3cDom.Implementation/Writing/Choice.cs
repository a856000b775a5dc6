namespace W3cDom;

/// <summary>
/// An option's value, and whether the caller set it. Only the value counts for equality, so that options which read the same are equal.
/// </summary>
internal readonly record struct Choice<T>(T Value, bool IsMade)
{
    public bool Equals(Choice<T> other) => object.Equals(Value, other.Value);

    public override int GetHashCode() => HashCode.Combine(Value);
}
