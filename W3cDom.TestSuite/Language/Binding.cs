using System.Collections.ObjectModel;
using System.Reflection;

namespace W3cDom.TestSuite.Language;

/// <summary>What the IDL's names mean for one implementation: Level 2 Core's interfaces, and the types of its other modules.</summary>
internal sealed class Binding
{
    private static readonly Dictionary<string, Type> BuiltIn = new()
    {
        ["DOMString"] = typeof(string),
        ["int"] = typeof(int),
        ["short"] = typeof(int),
        ["double"] = typeof(double),
        ["boolean"] = typeof(bool),
        ["DOMObject"] = typeof(object),
        ["DOMUserData"] = typeof(object),
        ["DOMErrorMonitor"] = typeof(Monitor),
        ["UserDataMonitor"] = typeof(Monitor),
        ["EventMonitor"] = typeof(Monitor),
        ["UserDataNotification"] = typeof(Notification),
        ["EventTarget"] = typeof(INode),
        ["DocumentEvent"] = typeof(IDocument),
        ["LSReader"] = typeof(TextReader),
        ["LSWriter"] = typeof(TextWriter),
        ["LSInputStream"] = typeof(Stream),
        ["LSOutputStream"] = typeof(Stream),
        ["List"] = typeof(List<object>),
        ["Collection"] = typeof(Collection<object>),
    };

    private readonly Dictionary<string, Type> types = new(BuiltIn);

    public Binding(Type[] moduleTypes)
    {
        Type[] all = [.. typeof(INode).Assembly.GetExportedTypes().Union(moduleTypes).Where(type => !type.IsNested)];
        foreach (Type type in all)
        {
            types.TryAdd(type.IsInterface ? type.Name[1..] : type.Name, type);
        }

        Type[] ownTypes = [typeof(Monitor), typeof(Notification), typeof(string)];
        Members = all.Where(type => type.IsInterface || (type.IsAbstract && type.IsSealed))
            .SelectMany(type => type.GetMethods().Where(method => method.DeclaringType == type))
            .Where(IsInIdl)
            .Concat(ownTypes.SelectMany(type => type.GetProperties()).Select(property => property.GetMethod!))
            .Select(Member.Of)
            .ToLookup(member => member.Name);
        HasModules = moduleTypes.Length > 0;
    }

    /// <summary>Every member of the interfaces, the modules' extension members, and those that the test language adds.</summary>
    public ILookup<string, Member> Members { get; }

    /// <summary>Whether the implementation has anything beyond Level 2 Core.</summary>
    public bool HasModules { get; }

    public Type? Find(string name) => types.GetValueOrDefault(name);

    public Type Require(string name) => Find(name) ?? throw new SkipException($"the test needs {name}, which the adapter's types lack.");

    // A binding may add overloads for lambdas, and a static class may have members that extend nothing.
    private static bool IsInIdl(MethodInfo method) => method.GetParameters() is var parameters
        && !(method.IsStatic && parameters.Length == 0)
        && !parameters.Any(parameter => parameter.ParameterType.IsSubclassOf(typeof(Delegate)));
}
