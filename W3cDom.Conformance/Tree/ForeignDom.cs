using System.Reflection;

namespace W3cDom.Conformance.Tree;

/// <summary>Stands in for another implementation of the interfaces, by hiding each of our objects behind a proxy.</summary>
internal sealed class ForeignDom
{
    private readonly Dictionary<object, object> proxies = new(ReferenceEqualityComparer.Instance);

    public object Wrap(object value) => value switch
    {
        INode or INodeList or INamedNodeMap => proxies.GetValueOrDefault(value) ?? (proxies[value] = NewProxy(value)),
        IEnumerator<INode> nodes => Wrap(nodes),
        _ => value,
    };

    private IEnumerator<INode> Wrap(IEnumerator<INode> nodes)
    {
        while (nodes.MoveNext())
        {
            yield return (INode)Wrap(nodes.Current);
        }
    }

    private Forwarder NewProxy(object target)
    {
        Type narrowest = target.GetType().GetInterfaces().Where(face => face.Assembly == typeof(INode).Assembly).MaxBy(face => face.GetInterfaces().Length);
        var proxy = (Forwarder)DispatchProxy.Create(narrowest, typeof(Forwarder));
        proxy.Forward = (method, args) => Wrap(method.Invoke(target, args));
        return proxy;
    }
}
