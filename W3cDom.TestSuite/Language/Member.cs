using System.Reflection;

namespace W3cDom.TestSuite.Language;

/// <summary>One way to use a DOM member: a method, or the getter or the setter of an attribute.</summary>
/// <param name="Name">The IDL's name, which is the name of the element in a test.</param>
/// <param name="Parameters">The attributes of that element that hold the arguments. A setter has one, <c>value</c>.</param>
internal sealed record Member(
    Type Receiver, string Name, string[] Parameters, bool HasResult, Func<object?, object?[], object?> Invoke)
{
    public static string IdlName(MethodInfo method)
    {
        string name = method.Name.Split('_')[^1];
        return char.ToLowerInvariant(name[0]) + name[1..];
    }

    // An extension member is a static method whose first parameter is the receiver.
    public static Member Of(MethodInfo method)
    {
        string name = IdlName(method);
        ParameterInfo[] declared = method.GetParameters();

        // The tests call this parameter "tagname" on Element too, where the IDL has "name".
        string[] parameters = name == "getElementsByTagName"
            ? ["tagname"]
            : [.. declared.Skip(method.IsStatic ? 1 : 0).Select(p => p.Name!)];
        return new(
            method.IsStatic ? declared[0].ParameterType : method.DeclaringType!,
            name,
            parameters,
            method.ReturnType != typeof(void),
            (receiver, arguments) =>
                method.Invoke(receiver, BindingFlags.DoNotWrapExceptions, null, method.IsStatic ? [receiver, .. arguments] : arguments, null));
    }
}
