using System.Reflection;

namespace W3cDom.Conformance.Binding;

/// <summary>Writes the C# declaration of an interface or a member from its metadata.</summary>
internal static class Signatures
{
    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(void)] = "void",
        [typeof(bool)] = "bool",
        [typeof(int)] = "int",
        [typeof(string)] = "string",
    };

    public static string Of(MemberInfo member) => member switch
    {
        Type type => $"interface {type.Name}{Bases(type)}",
        PropertyInfo property => $"{Name(new NullabilityInfoContext().Create(property))} {property.Name} {{ {(property.CanRead ? "get; " : null)}{(property.CanWrite ? "set; " : null)}}}",
        MethodInfo method => $"{TypeOf(method.ReturnParameter)} {method.Name}({string.Join(", ", method.GetParameters().Select(Parameter))})",
        _ => member.ToString(),
    };

    private static string Bases(Type type)
    {
        Type[] direct = [.. type.GetInterfaces().Except(type.GetInterfaces().SelectMany(inherited => inherited.GetInterfaces()))];
        return direct.Length == 0 ? null : " : " + string.Join(", ", direct.Select(Name));
    }

    private static string Parameter(ParameterInfo parameter) => $"{TypeOf(parameter)} {parameter.Name}{(parameter.IsOptional ? " = default" : null)}";

    private static string TypeOf(ParameterInfo parameter) => Name(new NullabilityInfoContext().Create(parameter));

    private static string Name(NullabilityInfo use) =>
        Name(use.Type) + (use.ReadState == NullabilityState.Nullable || use.WriteState == NullabilityState.Nullable ? "?" : null);

    private static string Name(Type type) => type.IsGenericType
        ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(Name))}>"
        : Keywords.GetValueOrDefault(type, type.Name);
}
