namespace W3cDom.TestSuite.Language;

/// <summary>A statement that uses a DOM member, such as <c>&lt;item obj="list" index="0" var="node"/&gt;</c>.</summary>
internal static class MemberCalls
{
    public static Action<Execution> Compile(Construct c)
    {
        if (!c.Binding.Members.Contains(c.Name))
        {
            throw c.Binding.HasModules
                ? c.Unknown("statement")
                : new SkipException($"the test needs {c.Name}, which is beyond Level 2 Core.");
        }

        var obj = c.Name == "hasFeature" && !c.Has("obj") ? run => run.Adapter.Implementation : c.Operand("obj");
        var store = c.Has("var") ? c.Target("var") : null;
        Type? named = c.Has("interface") ? c.TypeIn("interface") : null;
        List<Member> candidates = c.Binding.Members[c.Name].Where(member =>
            c.UnreadAttributes.SetEquals(member.Parameters.Where(IsGiven))
            && (store is null || member.HasResult)
            && (named is null || member.Receiver.IsAssignableFrom(named))).ToList();
        if (candidates.Count == 0)
        {
            throw c.Unknown($"form of this member, with the arguments ({string.Join(", ", c.UnreadAttributes)})");
        }

        var arguments = candidates[0].Parameters.ToDictionary(name => name, c.OperandOrNull);
        return run =>
        {
            object? receiver = obj(run);
            Member member = candidates.Find(candidate => candidate.Receiver.IsInstanceOfType(receiver))
                ?? throw c.Failure($"{Values.Show(receiver)} has no such member.");
            object? result = member.Invoke(receiver, [.. member.Parameters.Select(name => arguments[name](run))]);

            // The IDL's constants are plain numbers in the tests.
            store?.Invoke(run, result is Enum ? (int)result : result);
        };

        // A feature's version is the one argument that a test may leave out.
        bool IsGiven(string parameter) => parameter != "version" || c.Has(parameter);
    }
}
