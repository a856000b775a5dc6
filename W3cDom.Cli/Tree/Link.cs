namespace W3cDom.Cli;

/// <summary>How a node is joined to the one that holds it.</summary>
internal enum Link
{
    /// <summary>The top node, which nothing holds.</summary>
    None,
    Child,

    /// <summary>An attribute, entity or notation: it belongs to a node without being its child.</summary>
    Member,
}
