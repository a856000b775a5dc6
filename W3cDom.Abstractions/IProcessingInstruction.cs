namespace W3cDom;

/// <summary>
/// A processing instruction: <c>&lt;?target data?&gt;</c>. The XML declaration looks like one, but is not.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1004215813"/>
public interface IProcessingInstruction : INode
{
    /// <summary>The name that says whom the instruction is for.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1478689192"/>
    string Target { get; }

    /// <summary>All that follows the target and the white space after it, up to <c>?&gt;</c>.</summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: it is set on a read-only node.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-837822393"/>
    string Data { get; set; }
}
