namespace W3cDom.Ranges;

/// <summary>The causes of a <see cref="RangeException"/>, with the IDL's numbers.</summary>
public enum RangeExceptionCode
{
    /// <summary>BAD_BOUNDARYPOINTS_ERR: the range selects part of a node that is not a text.</summary>
    BadBoundaryPoints = 1,

    /// <summary>INVALID_NODE_TYPE_ERR: a node of this type, or in this kind of tree, cannot be used here.</summary>
    InvalidNodeType = 2,
}
