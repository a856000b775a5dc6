namespace W3cDom.Tree;

/// <summary>Which types of node may be children of which: the table in section 1.1.1 of DOM Level 2 Core.</summary>
internal static class ChildTypes
{
    public static bool Allows(NodeType parent, NodeType child) => parent switch
    {
        NodeType.Element or NodeType.DocumentFragment or NodeType.EntityReference or NodeType.Entity =>
            child is NodeType.Element or NodeType.Text or NodeType.CDATASection or NodeType.EntityReference
                or NodeType.ProcessingInstruction or NodeType.Comment,
        NodeType.Document => child is NodeType.Element or NodeType.ProcessingInstruction or NodeType.Comment or NodeType.DocumentType,
        NodeType.Attribute => child is NodeType.Text or NodeType.EntityReference,
        _ => false,
    };

    public static bool CanHaveChildren(NodeType parent) => parent == NodeType.Document || Allows(parent, NodeType.Text);

    /// <summary>What to do instead, for a pair that is not allowed.</summary>
    public static string WayOut(NodeType parent, NodeType child) => (parent, child) switch
    {
        _ when !CanHaveChildren(parent) => "That type of node has no children: insert into its ParentNode.",
        (_, NodeType.Attribute) => "Attributes are not children: use SetAttributeNode.",
        (_, NodeType.Document) => "Insert its DocumentElement instead.",
        (_, NodeType.Entity or NodeType.Notation) => "Declare it in the doctype with AddEntity or AddNotation.",
        (_, NodeType.DocumentType) => "Insert it into the document.",
        (NodeType.Attribute, _) => "An attribute holds only text and entity references: set its Value.",
        _ => "Put it inside the DocumentElement.",
    };
}
