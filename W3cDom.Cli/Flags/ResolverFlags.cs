using System.CommandLine;
using System.CommandLine.Parsing;

namespace W3cDom.Cli;

/// <summary>The options that say which external DTDs and entities may be read.</summary>
internal sealed class ResolverFlags
{
    private readonly Option<string> folder = new("--load-external")
    {
        Description = "Read external DTDs and entities from files under this folder. Without it or --catalog, none is opened.",
        HelpName = "FOLDER",
    };

    private readonly Option<string[]> catalogs = new("--catalog")
    {
        Description = "Read the DTDs and entities that this XML catalog leads to, such as /etc/xml/catalog. It can be repeated.",
        HelpName = "FILE",
    };

    // One resolver serves all the files of a call, so that the catalogs are not read for each.
    private IEntityResolver? resolver;

    public void AddTo(Command command)
    {
        command.Add(folder);
        command.Add(catalogs);
        folder.Validators.Add(RequireFolder);
        catalogs.Validators.Add(RequireCatalogs);
    }

    public IEntityResolver? Read(ParseResult call) => resolver ??= Make(call);

    private static void RequireFolder(OptionResult result)
    {
        if (result.Tokens is [var folder] && !Directory.Exists(folder.Value))
        {
            result.AddError($"--load-external takes a folder, and there is none at '{folder.Value}'.");
        }
    }

    private static void RequireCatalogs(OptionResult result)
    {
        foreach (Token catalog in result.Tokens)
        {
            try
            {
                _ = new CatalogEntityResolver(catalog.Value);
            }
            catch (Exception fault) when (FileFault.Is(fault) || fault is XmlParseException or InvalidDataException or ArgumentException)
            {
                result.AddError($"--catalog cannot use '{catalog.Value}': {fault.Message}");
            }
        }
    }

    private IEntityResolver? Make(ParseResult call)
    {
        FileEntityResolver? files = call.GetValue(folder) is { } root ? new(root) : null;
        return call.GetValue(catalogs) is [_, ..] given ? new CatalogEntityResolver(given) { Fallback = files } : files;
    }
}
