using System.Runtime.CompilerServices;

namespace W3cDom.Traversal;

/// <summary>Makes iterators and tree walkers. The defaults are those of a browser.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Traversal-Range/traversal.html#Traversal-Document"/>
public static class DocumentTraversal
{
    // The priorities let a port pass a plain null as the filter.
    extension(IDocument document)
    {
        /// <summary>Makes an iterator that stands just before <paramref name="root"/>.</summary>
        /// <exception cref="DOMException">NOT_SUPPORTED_ERR: the root is null, or a node of another DOM implementation.</exception>
        [OverloadResolutionPriority(1)]
        public INodeIterator CreateNodeIterator(
            INode root, WhatToShow whatToShow = WhatToShow.All, INodeFilter? filter = null, bool entityReferenceExpansion = true) =>
            new NodeIterator(new View(View.RequireNode(document, root, "root"), whatToShow, filter, entityReferenceExpansion));

        /// <summary>Makes an iterator whose filter is a function.</summary>
        /// <exception cref="DOMException">NOT_SUPPORTED_ERR: the root is null, or a node of another DOM implementation.</exception>
        public INodeIterator CreateNodeIterator(
            INode root, WhatToShow whatToShow, Func<INode, FilterResult>? filter, bool entityReferenceExpansion = true) =>
            document.CreateNodeIterator(root, whatToShow, AsFilter(filter), entityReferenceExpansion);

        /// <summary>Makes a tree walker whose current node is <paramref name="root"/>, whether or not that is shown.</summary>
        /// <exception cref="DOMException">NOT_SUPPORTED_ERR: the root is null, or a node of another DOM implementation.</exception>
        [OverloadResolutionPriority(1)]
        public ITreeWalker CreateTreeWalker(
            INode root, WhatToShow whatToShow = WhatToShow.All, INodeFilter? filter = null, bool entityReferenceExpansion = true) =>
            new TreeWalker(new View(View.RequireNode(document, root, "root"), whatToShow, filter, entityReferenceExpansion));

        /// <summary>Makes a tree walker whose filter is a function.</summary>
        /// <exception cref="DOMException">NOT_SUPPORTED_ERR: the root is null, or a node of another DOM implementation.</exception>
        public ITreeWalker CreateTreeWalker(
            INode root, WhatToShow whatToShow, Func<INode, FilterResult>? filter, bool entityReferenceExpansion = true) =>
            document.CreateTreeWalker(root, whatToShow, AsFilter(filter), entityReferenceExpansion);
    }

    private static FunctionFilter? AsFilter(Func<INode, FilterResult>? function) => function is null ? null : new FunctionFilter(function);

    private sealed class FunctionFilter(Func<INode, FilterResult> function) : INodeFilter
    {
        public FilterResult AcceptNode(INode n) => function(n);
    }
}
