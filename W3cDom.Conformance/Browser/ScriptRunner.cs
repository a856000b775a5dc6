using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace W3cDom.Conformance.Browser;

/// <summary>
/// Runs one script, and compares each step's fields with the expected ones. A subclass adds a module's calls
/// (<see cref="Call"/>), objects (<see cref="Decode"/>, <see cref="Encode"/>) and fields (<see cref="Observe"/>).
/// </summary>
internal abstract class ScriptRunner(JsonObject script)
{
    private static readonly string[] NotCompared = ["do", "level2", "standard", "partial", "xerces", "rules"];

    // A script gives these only when they change.
    private static readonly string[] Lasting = ["tree", "at"];

    protected JsonObject Script => script;

    protected NodeNumbers Nodes { get; } = new();

    protected IDocument Document => (IDocument)Nodes[0];

    /// <summary>Null if every step gave the expected answer; otherwise what went wrong.</summary>
    public string Run()
    {
        Nodes.Of(DOMParser.Parse((string)script["xml"]));
        var before = new JsonObject { ["tree"] = script["tree"].DeepClone() };
        Assert.AreEqual((string)script["tree"], Nodes.Trees());
        foreach (JsonObject step in script["steps"].AsArray().Cast<JsonObject>())
        {
            JsonObject mark = MarkOf(step);
            JsonObject expected = Expected(before, step, mark);
            JsonObject actual = Perform(step["do"].AsArray());
            if (!Agrees(step, expected, actual))
            {
                return $"Script {script["id"]}, {step["do"].ToJsonString()}: expected {Show(expected)}, got {Show(actual)}";
            }

            if (step.ContainsKey("partial") || (mark is not null && EndsAtMark))
            {
                break;
            }

            before = expected;
        }

        return null;
    }

    /// <summary>Whether later steps go on from the browser's state, so that they mean nothing after a mark.</summary>
    protected virtual bool EndsAtMark => false;

    /// <summary>The fields that hold in place of the browser's; null if there are none.</summary>
    protected virtual JsonObject MarkOf(JsonObject step) => (step["level2"] ?? step["standard"])?.AsObject();

    protected virtual bool Agrees(JsonObject step, JsonObject expected, JsonObject actual) => JsonNode.DeepEquals(expected, actual);

    /// <summary>Adds a module's own fields to what a step gave.</summary>
    protected virtual void Observe(JsonObject actual)
    {
    }

    /// <summary>Calls a method, or gets or sets a property, of the target's public interfaces. Void gives null.</summary>
    protected virtual object Call(object target, string member, object[] arguments)
    {
        string[] names = member.EndsWith('=') ? [$"set_{member[..^1]}"] : [member, $"get_{member}"];
        MethodInfo method = target.GetType().GetInterfaces()
            .SelectMany(type => type.GetMethods())
            .First(each => names.Contains(each.Name, StringComparer.OrdinalIgnoreCase) && each.GetParameters().Length == arguments.Length);
        return method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, CultureInfo.InvariantCulture);
    }

    /// <summary>Makes the call that <c>[target, member, ...arguments]</c> stands for.</summary>
    protected object Do(JsonArray call) => Call(Decode(call[0]), (string)call[1], [.. call.Skip(2).Select(Decode)]);

    protected virtual object Decode(JsonNode value) => value?.GetValueKind() switch
    {
        null => null,
        JsonValueKind.Number => (int)value,
        JsonValueKind.String when (string)value is ['#', .. string number] => Nodes[int.Parse(number, CultureInfo.InvariantCulture)],
        JsonValueKind.String => (string)value,
        _ => (bool)value,
    };

    protected virtual JsonNode Encode(object value) =>
        value is INode node ? $"#{Nodes.Of(node)}" : JsonSerializer.SerializeToNode(value);

    /// <summary>The IDL's name for an exception's code, with which its message begins; null if it is not one of the DOM's.</summary>
    protected virtual string ErrorName(Exception error) =>
        error.Message.Split(':')[0] is var name && name.EndsWith("_ERR", StringComparison.Ordinal) ? name : null;

    private static string Show(JsonObject fields) => string.Join(", ", fields.Select(field => $"{field.Key} {ShowValue(field.Value)}"));

    private static string ShowValue(JsonNode value) => value is JsonValue ? value.ToString() : value.ToJsonString();

    private static JsonObject Expected(JsonObject before, JsonObject step, JsonObject mark)
    {
        Dictionary<string, JsonNode> fields = new(step);
        foreach ((string name, JsonNode value) in mark ?? [])
        {
            fields[name] = value;
        }

        foreach (string name in Lasting.Where(name => step.ContainsKey("partial") || fields.GetValueOrDefault(name) is null))
        {
            fields[name] = before[name];
        }

        var compared = fields.Where(field => field.Value is not null && !NotCompared.Contains(field.Key));
        return new JsonObject(compared.Select(field => KeyValuePair.Create(field.Key, field.Value.DeepClone())));
    }

    private JsonObject Perform(JsonArray call)
    {
        JsonObject actual = [];
        try
        {
            if (Do(call) is { } result)
            {
                actual["result"] = Encode(result);
            }
        }
        catch (Exception error) when (ErrorName(error) is { } name)
        {
            actual["error"] = name;
        }

        actual["tree"] = Nodes.Trees();
        Observe(actual);
        return actual;
    }
}
