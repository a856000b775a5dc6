using System.CommandLine;
using System.CommandLine.Parsing;

namespace W3cDom.Cli;

/// <summary><c>--css</c>, which makes the XPATH argument a CSS selector.</summary>
internal sealed class CssFlag : Option<bool>
{
    public CssFlag()
        : base("--css")
    {
        Description = "Take XPATH as a CSS selector. Write a prefix as p|a; --ns =URI sets a default namespace.";
    }

    /// <summary>Refuses a bad selector before the file is read. One that may use the root element's prefixes has to wait for it.</summary>
    public static void RequireSelector(ArgumentResult result)
    {
        try
        {
            if (result.Tokens is [var word] && !word.Value.Contains('|'))
            {
                DOMParser.Parse("<empty/>").QuerySelector(word.Value);
            }
        }
        catch (DOMException fault)
        {
            result.AddError(fault.Message);
        }
    }

    /// <summary>The elements that match. The selector may use the given prefixes, and those that the root element declares.</summary>
    public static INodeList Select(IDocument document, string selector, Dictionary<string, string> given)
    {
        Dictionary<string, string> namespaces = new(given);
        IEnumerable<INode> attributes = document.DocumentElement?.Attributes ?? Enumerable.Empty<INode>();
        foreach (INode declaration in attributes.Where(attribute => attribute.Prefix == "xmlns"))
        {
            namespaces.TryAdd(declaration.LocalName!, declaration.NodeValue!);
        }

        return (INodeList)document.QuerySelectorAll(selector, namespaces);
    }
}
