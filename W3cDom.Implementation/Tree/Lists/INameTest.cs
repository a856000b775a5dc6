using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>What an <see cref="ElementSearch{TTest}"/> looks for. Tests are structs, so that a short search allocates nothing.</summary>
internal interface INameTest
{
    /// <summary>Whether the names are those of elements or of attributes.</summary>
    NodeType Of { get; }

    bool Matches(NodeName name);
}
