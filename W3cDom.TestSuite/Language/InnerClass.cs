using System.Reflection;

namespace W3cDom.TestSuite.Language;

/// <summary>
/// A <c>var</c> with children: an object of a callback interface, whose methods are written in the test. They share the
/// test's variables, but for their parameters.
/// </summary>
internal class InnerClass : DispatchProxy
{
    private Dictionary<MethodInfo, Action<Execution>> bodies = [];
    private Execution run = null!;

    internal static Func<Execution, object?> Compile(Construct c, Type type)
    {
        MethodInfo[] methods = [.. type.GetInterfaces().Append(type).SelectMany(face => face.GetMethods())];
        var fields = c.ChildrenNamed("var", Statements.Compile);
        var bodies = methods.ToDictionary(method => method, method => CompileBody(c, method));
        return run =>
        {
            fields.ForEach(field => field(run));
            var instance = (InnerClass)Create(type, typeof(InnerClass));
            (instance.bodies, instance.run) = (bodies, run);
            return instance;
        };
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args)
    {
        ArgumentNullException.ThrowIfNull(targetMethod);
        string[] names = [.. targetMethod.GetParameters().Select(NameOf)];
        object?[] hidden = [.. names.Select(name => run.Variables.GetValueOrDefault(name))];
        Assign(names, args ?? []);
        try
        {
            object? result = ReturnException.ResultOf(bodies[targetMethod], run);
            return targetMethod.ReturnType.IsEnum ? Enum.ToObject(targetMethod.ReturnType, result!) : result;
        }
        catch (TestFailureException failure)
        {
            run.CallbackFailure ??= failure;
            throw;
        }
        finally
        {
            Assign(names, hidden);
        }
    }

    private static Action<Execution> CompileBody(Construct c, MethodInfo method)
    {
        foreach (ParameterInfo parameter in method.GetParameters())
        {
            c.Declare(NameOf(parameter), parameter.ParameterType);
        }

        string name = Member.IdlName(method);
        var found = c.ChildrenNamed(name, child => method.IsSpecialName ? child.FirstChild(Body) : Body(child));
        return found is [var body] ? body : throw c.Failure($"the class needs one <{name}>.");

        static Action<Execution> Body(Construct holder) => Statements.Block(holder);
    }

    // The tests have the name that this parameter had before the last draft.
    private static string NameOf(ParameterInfo parameter) => parameter.Name == "domError" ? "error" : parameter.Name!;

    private void Assign(string[] names, object?[] values)
    {
        foreach ((string name, object? value) in names.Zip(values))
        {
            run.Variables[name] = value;
        }
    }
}
