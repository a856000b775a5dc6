namespace W3cDom.Playground;

/// <summary>One node of a <see cref="Tree"/>.</summary>
/// <param name="Id">The same for a node in every step.</param>
/// <param name="Holder">Its parent, or the node whose attribute, entity or notation it is; 0 for the top.</param>
/// <param name="Properties">Its DOM properties that are not nodes, by name.</param>
internal sealed record Row(
    int Id, int Holder, bool IsMember, string Ink, string Type, string? Name, string? Namespace, string? Value, string[] Notes, string[][] Properties)
{
    /// <summary>The node in a few words.</summary>
    public string Label => $"{Type} {Name ?? Value}".TrimEnd();
}
