using System.Runtime.CompilerServices;

namespace W3cDom.XPath;

/// <summary>The members of <see cref="IXPathEvaluator"/> on a document, as in JavaScript's <c>document.evaluate</c>.</summary>
public static class DocumentXPath
{
    extension(IDocument document)
    {
        /// <inheritdoc cref="IXPathEvaluator.CreateExpression"/>
        public IXPathExpression CreateExpression(string expression, IXPathNSResolver? resolver) =>
            Evaluator.For(document).CreateExpression(expression, resolver);

        /// <inheritdoc cref="IXPathEvaluator.CreateExpression"/>
        [OverloadResolutionPriority(-1)]
        public IXPathExpression CreateExpression(string expression, Func<string, string?> resolver) =>
            Evaluator.For(document).CreateExpression(expression, new FunctionResolver(resolver));

        /// <inheritdoc cref="IXPathEvaluator.CreateNSResolver"/>
        public IXPathNSResolver CreateNSResolver(INode nodeResolver) => Evaluator.For(document).CreateNSResolver(nodeResolver);

        /// <inheritdoc cref="IXPathEvaluator.Evaluate"/>
        public IXPathResult Evaluate(
            string expression, INode contextNode, IXPathNSResolver? resolver, XPathResultType type, IXPathResult? result = null) =>
            Evaluator.For(document).Evaluate(expression, contextNode, resolver, type, result);

        /// <inheritdoc cref="IXPathEvaluator.Evaluate"/>
        [OverloadResolutionPriority(-1)]
        public IXPathResult Evaluate(
            string expression, INode contextNode, Func<string, string?> resolver, XPathResultType type, IXPathResult? result = null) =>
            Evaluator.For(document).Evaluate(expression, contextNode, new FunctionResolver(resolver), type, result);
    }
}
