using W3cDom.Interop;
using W3cDom.Syntax;
using Engine = System.Xml.XPath;

namespace W3cDom.XPath;

/// <summary>An expression for .NET's engine, whose faults become those of this module.</summary>
internal sealed class Expression : IXPathExpression
{
    private readonly Evaluator evaluator;
    private readonly Engine.XPathExpression compiled;

    public Expression(Evaluator evaluator, string text, IXPathNSResolver? resolver)
    {
        this.evaluator = evaluator;
        try
        {
            compiled = BoundExpression.Of(text).BindTo(new PrefixContext(resolver));
        }
        catch (Engine.XPathException fault)
        {
            throw new XPathException(XPathExceptionCode.InvalidExpression, fault.Message);
        }
    }

    public IXPathResult Evaluate(INode contextNode, XPathResultType type, IXPathResult? result) =>
        Run(evaluator.NavigatorAt(contextNode), type);

    public Result Run(NodeNavigator start, XPathResultType type)
    {
        if (type is < XPathResultType.Any or > XPathResultType.FirstOrderedNode)
        {
            throw new DOMException(DOMExceptionCode.NotSupported, $"there is no result type {Display.Number((int)type)}.");
        }

        try
        {
            return new Result(start.Evaluate(compiled), type, start.Node.Document);
        }
        catch (Engine.XPathException fault)
        {
            throw new XPathException(XPathExceptionCode.Type, Display.Text(fault.Message, maxLength: 200));
        }
    }
}
