namespace W3cDom.LoadSave;

/// <summary>Where <see cref="ILSParser.ParseWithContext"/> puts what it has read: the IDL's <c>ACTION_</c> constants.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSParser"/>
public enum ActionType
{
    /// <summary>After the last child of the context node.</summary>
    AppendAsChildren = 1,

    /// <summary>In place of all children of the context node.</summary>
    ReplaceChildren = 2,

    /// <summary>Just before the context node.</summary>
    InsertBefore = 3,

    /// <summary>Just after the context node.</summary>
    InsertAfter = 4,

    /// <summary>In place of the context node.</summary>
    Replace = 5,
}
