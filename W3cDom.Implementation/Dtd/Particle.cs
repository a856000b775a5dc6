namespace W3cDom.Dtd;

/// <summary>
/// One step of a content model in postfix order, which needs no recursion to build or to read:
/// <c>(a, b*)</c> is <c>a</c>, <c>b</c>, <c>*</c>, <c>,</c>.
/// </summary>
/// <param name="Operator">One of <c>, | ? * +</c>, or NUL for a name.</param>
internal sealed record Particle(char Operator, string? Name = null);
