using System.Xml.XPath;
using EngineException = System.Xml.XPath.XPathException;
using EngineExpression = System.Xml.XPath.XPathExpression;

namespace W3cDom.Jaxp;

/// <summary>A compiled expression, with the resolvers that its <see cref="XPath"/> had. It is for one thread at a time.</summary>
public sealed class XPathExpression
{
    private readonly string text;
    private readonly ExpressionContext context;
    private readonly EngineExpression compiled;

    internal XPathExpression(string text, ExpressionContext context)
    {
        (this.text, this.context) = (text, context);
        try
        {
            // It is compiled as it stands first, so that an error is about the caller's own text.
            compiled = EngineExpression.Compile(StringArguments.Convert(EngineExpression.Compile(text).Expression));
            compiled.SetContext(context);
        }
        catch (EngineException fault)
        {
            throw new XPathExpressionException($"'{text}' is not an XPath 1.0 expression: {fault.Message}", fault);
        }
    }

    /// <summary>The result as a string, at a node or at the document that an <see cref="InputSource"/> holds.</summary>
    /// <exception cref="XPathExpressionException">The expression cannot be evaluated there.</exception>
    public string Evaluate(object? item) => (string)Evaluate(item, XPathConstants.STRING)!;

    /// <summary>The result as one of the <see cref="XPathConstants"/>. Only <c>NODE</c> can give null.</summary>
    /// <exception cref="XPathExpressionException">The expression cannot be evaluated there, or nodes are asked of a value.</exception>
    /// <exception cref="ArgumentException">The type is not one of the constants.</exception>
    public object? Evaluate(object? item, QName returnType)
    {
        ArgumentNullException.ThrowIfNull(returnType);
        Func<object, object?> convert = ConversionTo(returnType);
        INode? outer = context.Start;
        try
        {
            context.Start = ContextNode(item);
            return convert(JavaNavigator.On(context.Start).Evaluate(compiled));
        }
        catch (EngineException fault) when (fault.InnerException is XPathExpressionException own)
        {
            // The engine wraps what a function throws.
            throw own;
        }
        catch (Exception fault) when (fault is EngineException or DOMException or XmlParseException or IOException)
        {
            throw new XPathExpressionException($"'{text}' cannot be evaluated: {fault.Message}", fault);
        }
        finally
        {
            context.Start = outer;
        }
    }

    /// <summary>The result as a string, bool, double, int, long, <see cref="INodeList"/> or a type of node.</summary>
    /// <exception cref="XPathExpressionException">The expression cannot be evaluated there, or nodes are asked of a value.</exception>
    /// <exception cref="ArgumentException">The type is none of those.</exception>
    public T? EvaluateExpression<T>(object? item) => (T?)(typeof(T) switch
    {
        var type when type == typeof(string) => Evaluate(item),
        var type when type == typeof(bool) => Evaluate(item, XPathConstants.BOOLEAN),
        var type when type == typeof(double) => Evaluate(item, XPathConstants.NUMBER),
        var type when type == typeof(int) => (object)(int)EvaluateExpression<double>(item),
        var type when type == typeof(long) => (object)(long)EvaluateExpression<double>(item),
        var type when type == typeof(INodeList) => Evaluate(item, XPathConstants.NODESET),
        var type when type.IsAssignableTo(typeof(INode)) => Evaluate(item, XPathConstants.NODE),
        var type => throw new ArgumentException($"XPath has no result of the type {type.Name}."),
    });

    private static INode? ContextNode(object? item) => item switch
    {
        null => null,
        INode node => node,
        InputSource source => SourceLoader.Parse(source, AllowedFiles.None),
        _ => throw new XPathExpressionException($"The context must be a node or an InputSource, not {item.GetType().Name}."),
    };

    private Func<object, object?> ConversionTo(QName type) => (type.NamespaceURI == XPathConstants.Namespace, type.LocalPart) switch
    {
        (true, "STRING") => XPathValues.ToText,
        (true, "NUMBER") => value => XPathValues.ToNumber(value),
        (true, "BOOLEAN") => value => XPathValues.ToBoolean(value),
        (true, "NODESET") => value => XPathValues.NodesOf(RequireNodes(value)).ToNodeList(),
        (true, "NODE") => value => XPathValues.NodesOf(RequireNodes(value)).FirstOrDefault(),
        _ => throw new ArgumentException($"The return type {type} is not one of the XPathConstants.", nameof(type)),
    };

    private XPathNodeIterator RequireNodes(object value) => value as XPathNodeIterator
        ?? throw new XPathExpressionException($"'{text}' gives a value, not nodes. Ask for STRING, NUMBER or BOOLEAN.");
}
