namespace W3cDom.TestSuite.Language;

/// <summary><c>implementationAttribute</c>: as a statement it chooses a parser setting, as a condition it asks for one.</summary>
internal static class ImplementationAttributes
{
    private static readonly Dictionary<string, (Func<LoadSettings, bool> Get, Func<LoadSettings, bool, LoadSettings> With)> Table = new()
    {
        ["namespaceAware"] = (s => s.NamespaceAware, (s, on) => s with { NamespaceAware = on }),
        ["validating"] = (s => s.Validating, (s, on) => s with { Validating = on }),
        ["schemaValidating"] = (s => s.SchemaValidating, (s, on) => s with { SchemaValidating = on }),
        ["expandEntityReferences"] = (s => s.ExpandEntityReferences, (s, on) => s with { ExpandEntityReferences = on }),
        ["coalescing"] = (s => s.Coalescing, (s, on) => s with { Coalescing = on }),
        ["ignoringElementContentWhitespace"] = (s => s.IgnoringElementContentWhitespace, (s, on) => s with { IgnoringElementContentWhitespace = on }),

        // Facts of the C# binding, which no setting changes.
        ["signed"] = (_ => true, (s, _) => s),
        ["hasNullString"] = (_ => true, (s, _) => s),
    };

    public static Func<Execution, Verdict> Condition(Construct c)
    {
        var get = Table[NameIn(c)].Get;
        return Conditions.Equal(c.Operand("value"), run => get(run.Settings));
    }

    public static Action<Execution> Choose(Construct c)
    {
        string name = NameIn(c);
        var value = c.Operand("value");
        var isChosen = Condition(c);
        return run =>
        {
            run.Settings = Table[name].With(run.Settings, (bool)value(run)!);
            if (!isChosen(run).Holds)
            {
                throw new SkipException($"the test needs a binding where {name} is {Values.Show(value(run))}.");
            }
        };
    }

    private static string NameIn(Construct c) =>
        c.Required("name") is var name && Table.ContainsKey(name) ? name : throw c.Unknown($"setting \"{name}\"");
}
