using System.Reflection;

namespace W3cDom.Conformance.Tree;

/// <summary>The base of <see cref="ForeignDom"/>'s proxies: hands every call to one function.</summary>
public class Forwarder : DispatchProxy
{
    public Func<MethodInfo, object[], object> Forward { get; set; }

    protected override object Invoke(MethodInfo targetMethod, object[] args) => Forward(targetMethod, args);
}
