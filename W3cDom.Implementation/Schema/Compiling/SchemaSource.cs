using W3cDom.Syntax;

namespace W3cDom.Schema;

/// <summary>Where the schemas for a document come from: they are given, or else the resolver opens those that it names.</summary>
internal sealed record SchemaSource(CompiledSchemas? Given, IEntityResolver? Resolver)
{
    /// <summary>The schemas for a document. Null, after a report, if there are none that can be used.</summary>
    /// <param name="report">Takes the hint at fault, if one is, and the cause.</param>
    public CompiledSchemas? For(IEnumerable<SchemaHint> hints, Action<SchemaHint?, string> report)
    {
        if (Given is not null)
        {
            return Given;
        }

        var loader = new SchemaLoader(Resolver);
        HashSet<string> namespaces = [];
        SchemaHint? first = null;
        foreach (SchemaHint hint in hints.Where(hint => namespaces.Add(hint.Namespace)))
        {
            first ??= hint;
            if (loader.AddHint(hint) is { } fault)
            {
                report(hint, fault);
            }
        }

        if (first is null)
        {
            report(null, "the document names no schema: it has no xsi:schemaLocation or xsi:noNamespaceSchemaLocation.");
        }

        try
        {
            return loader.IsEmpty ? null : loader.Compile();
        }
        catch (SchemaException fault)
        {
            foreach (SchemaError error in fault.Errors)
            {
                report(first, $"a schema cannot be used. {Display.Text(error.ToString(), int.MaxValue)}");
            }

            return null;
        }
    }
}
