using System.Globalization;

namespace W3cDom.TestSuite.Language;

/// <summary>The conditions of the test language. Assertions use the same ones, with other names for their attributes.</summary>
internal static class Conditions
{
    private static readonly Dictionary<string, Func<Construct, Func<Execution, Verdict>>> Table = new()
    {
        ["equals"] = Equal,
        ["notEquals"] = c => Not(Equal(c)),
        ["same"] = Same,
        ["less"] = c => Compare(c, "less than ", (expected, actual) => (int)actual! < (int)expected!),
        ["greater"] = c => Compare(c, "greater than ", (expected, actual) => (int)actual! > (int)expected!),
        ["isTrue"] = c => Is(c, "value", true),
        ["isFalse"] = c => Is(c, "value", false),
        ["contains"] = Contains,
        ["isNull"] = c => Is(c, "obj", null),
        ["notNull"] = c => Not(Is(c, "obj", null)),
        ["not"] = c => Not(c.FirstChild(Compile)),
        ["or"] = Or,
        ["and"] = And,
        ["contentType"] = ContentType,
        ["implementationAttribute"] = ImplementationAttributes.Condition,
    };

    public static Func<Execution, Verdict> Compile(Construct c) =>
        Table.TryGetValue(c.Name, out var compile) ? compile(c) : throw c.Unknown("condition");

    public static Func<Execution, Verdict> Not(Func<Execution, Verdict> condition) => run => condition(run).Negated;

    public static Func<Execution, Verdict> Equal(Construct c)
    {
        // "auto" and its context matter only to HTML documents.
        bool ignoreCase = c.OneOf("ignoreCase", "true", "false", "auto") == "true";
        c.OneOf("context", "attribute", "element");
        if (c.Has("bitmask"))
        {
            int mask = int.Parse(c.Required("bitmask"), CultureInfo.InvariantCulture);
            return Compare(c, $"in the bits {mask}, ", (expected, actual) => ((int)expected! & mask) == ((int)actual! & mask));
        }

        return Compare(c, string.Empty, (expected, actual) => Values.AreEqual(expected, actual, ignoreCase));
    }

    public static Func<Execution, Verdict> Same(Construct c) => Compare(c, "the very ", ReferenceEquals);

    public static Func<Execution, Verdict> Is(Construct c, string attribute, object? constant) =>
        Equal(_ => constant, c.Operand(attribute));

    public static Func<Execution, Verdict> Size(Construct c)
    {
        var collection = c.Operand("collection");
        return Equal(c.Operand("size"), run => Values.Size(collection(run)));
    }

    public static Func<Execution, Verdict> InstanceOf(Construct c)
    {
        var obj = c.Operand("obj");
        Type type = c.TypeIn("type");
        return run => new(type.IsInstanceOfType(obj(run)), $"an instance of {type.Name}", Values.Show(obj(run)));
    }

    /// <summary>Compares the last segment of a URI's path: as <c>file</c>, or as <c>name</c> without its extension.</summary>
    public static Func<Execution, Verdict> UriEqual(Construct c)
    {
        var uri = c.Operand("actual");
        var sameFile = c.Has("name")
            ? Equal(c.Operand("name"), run => Path.GetFileNameWithoutExtension(FileOf(run)))
            : Equal(c.Operand("file"), FileOf);
        var sameKind = c.Has("isAbsolute")
            ? Equal(c.Operand("isAbsolute"), run => Uri.IsWellFormedUriString((string)uri(run)!, UriKind.Absolute))
            : sameFile;
        return run => sameFile(run) is { Holds: false } verdict ? verdict : sameKind(run);

        string? FileOf(Execution run) => ((string?)uri(run))?.Split('?', '#')[0].Split('/')[^1];
    }

    public static Func<Execution, Verdict> Equal(Func<Execution, object?> expected, Func<Execution, object?> actual) =>
        Compare(expected, actual, string.Empty, Equals);

    private static Func<Execution, Verdict> Contains(Construct c)
    {
        c.OneOf("interface", "DOMString");
        return Compare(
            c.Operand("str"),
            c.Operand("obj"),
            "a string with ",
            (part, whole) => ((string)whole!).Contains((string)part!, StringComparison.Ordinal));
    }

    private static Func<Execution, Verdict> And(Construct c)
    {
        var parts = c.Children(Compile);
        return run =>
            parts.Select(part => part(run)).FirstOrDefault(verdict => !verdict.Holds) ?? new(true, "all of the conditions", "all of them");
    }

    private static Func<Execution, Verdict> Or(Construct c)
    {
        var alternatives = c.Children(Compile);
        return run =>
        {
            List<Verdict> failed = [.. alternatives.Select(alternative => alternative(run)).TakeWhile(verdict => !verdict.Holds)];
            string expected = string.Join(" or ", failed.Select(verdict => verdict.Expected));
            string actual = string.Join(", ", failed.Select(verdict => verdict.Actual).Distinct());
            return new(failed.Count < alternatives.Count, expected, actual);
        };
    }

    private static Func<Execution, Verdict> ContentType(Construct c)
    {
        string type = c.Required("type");
        return Equal(_ => type, _ => "text/xml");
    }

    private static Func<Execution, Verdict> Compare(Construct c, string relation, Func<object?, object?, bool> holds) =>
        Compare(c.Operand("expected"), c.Operand("actual"), relation, holds);

    private static Func<Execution, Verdict> Compare(
        Func<Execution, object?> expected, Func<Execution, object?> actual, string relation, Func<object?, object?, bool> holds) => run =>
    {
        (object? wanted, object? found) = (expected(run), actual(run));
        return new(holds(wanted, found), relation + Values.Show(wanted), Values.Show(found));
    };
}
