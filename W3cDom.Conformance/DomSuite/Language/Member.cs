using System.Reflection;

namespace W3cDom.Conformance.DomSuite.Language;

/// <summary>One way to use a DOM member: a method, or the getter or the setter of an attribute.</summary>
/// <param name="Name">The IDL's name, which is the name of the element in a test.</param>
/// <param name="Parameters">The attributes of that element that hold the arguments. A setter has one, <c>value</c>.</param>
internal sealed record Member(Type Receiver, string Name, string[] Parameters, bool HasResult, Func<object, object[], object> Invoke)
{
    /// <summary>Every member of the interfaces, and the one that the test language gives to strings.</summary>
    public static ILookup<string, Member> ByName { get; } = Values.Interfaces.Values
        .SelectMany(type => type.GetMethods())
        .Append(typeof(string).GetProperty(nameof(string.Length)).GetMethod)
        .Select(Of)
        .ToLookup(member => member.Name);

    private static Member Of(MethodInfo method)
    {
        string name = method.IsSpecialName ? method.Name["get_".Length..] : method.Name;

        // The tests call this parameter "tagname" on Element too, where the IDL has "name".
        string[] parameters = name == nameof(IElement.GetElementsByTagName) ? ["tagname"] : [.. method.GetParameters().Select(p => p.Name)];
        return new(
            method.DeclaringType,
            char.ToLowerInvariant(name[0]) + name[1..],
            parameters,
            method.ReturnType != typeof(void),
            (receiver, arguments) => method.Invoke(receiver, BindingFlags.DoNotWrapExceptions, null, arguments, null));
    }
}
