using W3cDom.Selectors;
using W3cDom.Tree;

namespace W3cDom;

/// <summary>
/// Finds elements by CSS selectors, as a browser does in an XML document. Each member takes optional <c>namespaces</c>, which map the
/// prefixes of <c>p|a</c> to their URIs. The prefix "" sets a default namespace; without one, <c>a</c> matches in every namespace.
/// </summary>
/// <seealso href="https://www.w3.org/TR/selectors-4/"/>
public static class SelectorExtensions
{
    extension(INode node)
    {
        /// <summary>The first element under this node that matches; null if none does.</summary>
        /// <exception cref="DOMException">SYNTAX_ERR: the selector is not valid, or has a prefix without a namespace.</exception>
        /// <seealso href="https://dom.spec.whatwg.org/#dom-parentnode-queryselector"/>
        public IElement? QuerySelector(string selectors, IReadOnlyDictionary<string, string>? namespaces = null) =>
            new Query(Own.Node(node), selectors, namespaces).First();

        /// <summary>The descendants that match, in document order. The list is not live, and is also an <see cref="INodeList"/>.</summary>
        /// <exception cref="DOMException">SYNTAX_ERR: the selector is not valid, or has a prefix without a namespace.</exception>
        /// <seealso href="https://dom.spec.whatwg.org/#dom-parentnode-queryselectorall"/>
        public IElementCollection QuerySelectorAll(string selectors, IReadOnlyDictionary<string, string>? namespaces = null) =>
            new FoundElements(new Query(Own.Node(node), selectors, namespaces).All());
    }

    extension(IElement element)
    {
        /// <summary>Whether this element matches.</summary>
        /// <exception cref="DOMException">SYNTAX_ERR: the selector is not valid, or has a prefix without a namespace.</exception>
        /// <seealso href="https://dom.spec.whatwg.org/#dom-element-matches"/>
        public bool Matches(string selectors, IReadOnlyDictionary<string, string>? namespaces = null)
        {
            ElementImpl own = Own.Element(element);
            return new Query(own, selectors, namespaces).Matches(own);
        }

        /// <summary>This element if it matches, or else the nearest ancestor that does; null if none does.</summary>
        /// <exception cref="DOMException">SYNTAX_ERR: the selector is not valid, or has a prefix without a namespace.</exception>
        /// <seealso href="https://dom.spec.whatwg.org/#dom-element-closest"/>
        public IElement? Closest(string selectors, IReadOnlyDictionary<string, string>? namespaces = null)
        {
            ElementImpl own = Own.Element(element);
            return new Query(own, selectors, namespaces).Closest(own);
        }
    }
}
