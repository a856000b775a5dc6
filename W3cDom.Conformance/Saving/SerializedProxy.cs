using System.Reflection;

namespace W3cDom.Conformance.Saving;

/// <summary>A DOM of another implementation: it shows one of ours through the interfaces alone.</summary>
public class SerializedProxy : DispatchProxy
{
    private static readonly Type[] Interfaces =
    [
        typeof(IDocument), typeof(IDocumentType), typeof(IElement), typeof(IAttr), typeof(INode), typeof(INodeList), typeof(INamedNodeMap),
    ];

    private object inner;

    public static object Wrap(object value)
    {
        if (Array.Find(Interfaces, type => type.IsInstanceOfType(value)) is not { } face)
        {
            return value;
        }

        var proxy = (SerializedProxy)Create(face, typeof(SerializedProxy));
        proxy.inner = value;
        return proxy;
    }

    protected override object Invoke(MethodInfo targetMethod, object[] args) => Wrap(targetMethod.Invoke(inner, args));
}
