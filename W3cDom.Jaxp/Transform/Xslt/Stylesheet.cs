using System.Xml;
using System.Xml.Xsl;
using W3cDom.Interop;
using W3cDom.Level3;

namespace W3cDom.Jaxp;

/// <summary>A stylesheet that .NET's engine has compiled. Any number of threads may run it.</summary>
internal sealed class Stylesheet
{
    private const string Xsl = "http://www.w3.org/1999/XSL/Transform";

    private readonly XslCompiledTransform compiled = new();
    private readonly List<IDocument> modules = [];
    private readonly AllowedFiles access;
    private readonly HashSet<ResultName> literals;
    private readonly bool stripsSpace;

    public Stylesheet(Source source, URIResolver? resolver, AllowedFiles access)
    {
        this.access = access;
        IDocument main = SourceLoader.Load(source, access, isStylesheet: true) as IDocument
            ?? throw new TransformerException("A stylesheet must be a document or an element.");
        main.DocumentURI ??= ModuleResolver.Unnamed;
        modules.Add(main);
        using XmlReader reader = main.CreateReader();
        var settings = new XsltSettings(enableDocumentFunction: true, enableScript: false);
        compiled.Load(reader, settings, new ModuleResolver(resolver, access, modules, isCompiling: true));
        IEnumerable<IElement> elements = modules.SelectMany(module => module.DescendantElements());
        literals = [.. elements.Select(element => new ResultName(element.TagName, element.NamespaceURI))];
        stripsSpace = TopLevel("strip-space").Any();
        foreach (IElement output in TopLevel("output"))
        {
            ReadOutput(output);
        }
    }

    /// <summary>What the <c>xsl:output</c> elements say.</summary>
    public Dictionary<string, string> Output { get; } = [];

    public void Run(INode input, XsltArgumentList arguments, URIResolver? resolver, Destination destination)
    {
        using var writer = new XsltResultWriter(destination.Sink, destination.Tags, literals);
        var documents = new ModuleResolver(resolver, access, modules, isCompiling: false);
        if (stripsSpace)
        {
            // The engine strips whitespace only while it copies from a reader.
            using XmlReader reader = input.CreateReader();
            compiled.Transform(reader, arguments, writer, documents);
        }
        else
        {
            compiled.Transform(input.CreateNavigator(), arguments, writer, documents);
        }

        destination.Complete();
    }

    private static string Expand(string name, IElement scope)
    {
        string prefix = ResultName.PrefixOf(name);
        string? uri = scope.LookupNamespaceURI(prefix.Length > 0 ? prefix : null);
        return new QName(uri, ResultName.LocalNameOf(name)).ToString();
    }

    // The engine reads modules from the highest precedence down, and within one the last declaration counts.
    private IEnumerable<IElement> TopLevel(string name) =>
        modules.SelectMany(module => module.DocumentElement!.ChildElementsNS(Xsl, name).Reverse());

    private void ReadOutput(IElement output)
    {
        foreach (IAttr attribute in TreeFeeder.AttributesOf(output, sorted: false).Where(each => ResultName.DeclaredBy(each.Name) is null))
        {
            string name = new QName(attribute.NamespaceURI, attribute.LocalName!).ToString();
            if (name == OutputKeys.CDATA_SECTION_ELEMENTS)
            {
                string[] names = attribute.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries);
                string expanded = string.Join(' ', names.Select(each => Expand(each, output)));
                Output[name] = $"{Output.GetValueOrDefault(name)} {expanded}".Trim();
            }
            else if (attribute.NamespaceURI is null || attribute.LocalName is "indent-amount" or "omit-meta-tag")
            {
                OutputProperties.Check(name, attribute.Value);
                Output.TryAdd(name, attribute.Value);
            }
        }
    }
}
