using System.Runtime.CompilerServices;

namespace W3cDom;

/// <summary>
/// The methods of <see cref="EditingExtensions"/> that take any number of nodes, for Visual Basic, F# and C# before version 13,
/// which spread arguments only into an array. Later C# never chooses them.
/// </summary>
public static class ParamArrayEditingExtensions
{
    // The first node stands apart so that a call with one array or sequence still fits the other method best, in every language.

    /// <inheritdoc cref="EditingExtensions.Append"/>
    [OverloadResolutionPriority(-1)]
    public static void Append(this INode node, object first, params object[] rest) =>
        EditingExtensions.Append(node, Join(first, rest));

    /// <inheritdoc cref="EditingExtensions.Prepend"/>
    [OverloadResolutionPriority(-1)]
    public static void Prepend(this INode node, object first, params object[] rest) =>
        EditingExtensions.Prepend(node, Join(first, rest));

    /// <inheritdoc cref="EditingExtensions.Before"/>
    [OverloadResolutionPriority(-1)]
    public static void Before(this INode node, object first, params object[] rest) =>
        EditingExtensions.Before(node, Join(first, rest));

    /// <inheritdoc cref="EditingExtensions.After"/>
    [OverloadResolutionPriority(-1)]
    public static void After(this INode node, object first, params object[] rest) =>
        EditingExtensions.After(node, Join(first, rest));

    /// <inheritdoc cref="EditingExtensions.ReplaceWith"/>
    [OverloadResolutionPriority(-1)]
    public static void ReplaceWith(this INode node, object first, params object[] rest) =>
        EditingExtensions.ReplaceWith(node, Join(first, rest));

    /// <inheritdoc cref="EditingExtensions.ReplaceChildren"/>
    [OverloadResolutionPriority(-1)]
    public static void ReplaceChildren(this INode node, object first, params object[] rest) =>
        EditingExtensions.ReplaceChildren(node, Join(first, rest));

    /// <summary>Removes all the children.</summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    [OverloadResolutionPriority(-1)]
    public static void ReplaceChildren(this INode node) => EditingExtensions.ReplaceChildren(node, []);

    // A lone sequence comes here when its type is not known until run time, or from F#, which has no covariance.
    private static IEnumerable<object> Join(object first, object[] rest)
    {
        ArgumentNullException.ThrowIfNull(rest);
        return rest.Length == 0 && first is IEnumerable<object> sequence ? sequence : [first, .. rest];
    }
}
