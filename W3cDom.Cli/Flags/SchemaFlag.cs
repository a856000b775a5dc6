using System.CommandLine;
using System.CommandLine.Parsing;
using W3cDom.Schema;

namespace W3cDom.Cli;

/// <summary><c>--schema</c>, whose schemas are compiled once for all documents.</summary>
internal sealed class SchemaFlag(Messages messages)
{
    private readonly Option<string[]> files = new("--schema")
    {
        Description = "Validate against this XML Schema, and print every error. Give it again for each further schema.",
        HelpName = "XSD",
        Arity = ArgumentArity.OneOrMore,
    };

    private bool hasTried;

    /// <summary>Null until <see cref="TryCompile"/> has succeeded, and without the flag.</summary>
    public SchemaValidator? Validator { get; private set; }

    public void AddTo(Command command)
    {
        command.Add(files);
        files.Validators.Add(RequireNames);
    }

    /// <summary>False if the schemas cannot be used. The first call says why.</summary>
    public bool TryCompile(ParseResult call, ParseOptions options)
    {
        if (call.GetValue(files) is not [_, ..] paths)
        {
            return true;
        }

        if (!hasTried)
        {
            hasTried = true;
            Validator = Compile(paths, options);
        }

        return Validator is not null;
    }

    private static void RequireNames(OptionResult result)
    {
        if (result.Tokens.Any(token => token.Value.Length == 0))
        {
            result.AddError("--schema takes the path of a file, and this one is empty.");
        }
    }

    private SchemaValidator? Compile(string[] paths, ParseOptions options)
    {
        string current = paths[0];
        if (!options.NamespaceAware)
        {
            messages.Error(current, "XML Schema needs namespaces. Leave out --no-namespaces.");
            return null;
        }

        try
        {
            // The files are opened as they are listed, so a fault is that of the last one.
            return SchemaValidator.FromFiles(paths.Select(path => current = path), options.Resolver);
        }
        catch (SchemaException fault)
        {
            foreach (SchemaError error in fault.Errors)
            {
                messages.Error(paths[0], error);
            }
        }
        catch (Exception fault) when (FileFault.Is(fault))
        {
            messages.Error(current, $"Cannot read the schema: {FileFault.Cause(current, fault)}");
        }

        return null;
    }
}
