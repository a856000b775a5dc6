using System.Xml;
using System.Xml.Linq;
using W3cDom.Conformance.DomSuite.Language;

namespace W3cDom.Conformance.DomSuite;

/// <summary>One folder of the W3C DOM Test Suite.</summary>
/// <param name="Defaults">The parser settings, where a test does not choose.</param>
/// <param name="Spec">The link for a test that names no clause.</param>
internal sealed record Suite(string Folder, LoadSettings Defaults, string Spec)
{
    private const string FolderVariable = "W3C_DOM_SUITE";
    private const string AdapterVariable = "W3C_DOM_ADAPTER";
    private const string HowToGet = $"The W3C DOM Test Suite is not set up. Clone https://github.com/tenderlove/dom-test-suite and set {FolderVariable} to the full path of its tests folder.";

    public static Suite Level1Core { get; } = new("level1/core", new(), "https://www.w3.org/TR/REC-DOM-Level-1/level-one-core.html");

    public static Suite Level2Core { get; } = new("level2/core", new() { NamespaceAware = true }, "https://www.w3.org/TR/DOM-Level-2-Core/core.html");

    public static Suite Level2Events { get; } =
        new("level2/events", new() { NamespaceAware = true }, "https://www.w3.org/TR/DOM-Level-2-Events/events.html");

    public static Suite Level3Core { get; } = new("level3/core", new() { NamespaceAware = true }, "https://www.w3.org/TR/DOM-Level-3-Core/core.html");

    public static Suite Level3LoadSave { get; } =
        new("level3/ls", new() { NamespaceAware = true }, "https://www.w3.org/TR/DOM-Level-3-LS/load-save.html");

    private static string Root => Environment.GetEnvironmentVariable(FolderVariable);

    /// <summary>A case for each test, under the test's name; without the files, one case that is skipped.</summary>
    public IEnumerable<TestDataRow<string>> Cases() => string.IsNullOrEmpty(Root)
        ? [new(Folder) { DisplayName = Folder, IgnoreMessage = HowToGet }]
        : TestNames().Select(name => new TestDataRow<string>(name) { DisplayName = name });

    public IReadOnlyList<string> TestNames()
    {
        if (string.IsNullOrEmpty(Root))
        {
            Assert.Inconclusive(HowToGet);
        }

        XElement list = Read("alltests");
        return [.. list.Elements(list.Name.Namespace + "suite.member").Select(member => Path.GetFileNameWithoutExtension((string)member.Attribute("href")))];
    }

    /// <summary>Runs one test, and returns how many assertions it executed, which it also writes to its output.</summary>
    /// <param name="processing">The options of the documents, if the adapter is this library's.</param>
    public int Run(string name, TestContext context, ProcessingOptions processing = ProcessingOptions.None) =>
        Execute(name, context, processing).Assertions;

    /// <summary>Runs one test as <see cref="Run"/> does, and returns the state in which it ended.</summary>
    public Execution Execute(string name, TestContext context, ProcessingOptions processing = ProcessingOptions.None)
    {
        string fixtures = Path.GetFullPath(Path.Combine(Root, Folder, "files"));
        IDomAdapter chosen = MakeAdapter(Environment.GetEnvironmentVariable(AdapterVariable));
        IDomAdapter adapter = chosen is not W3cDomAdapter ? chosen
            : this == Level3LoadSave ? new W3cDomLoadSaveAdapter(fixtures)
            : new W3cDomAdapter(processing);
        var run = new Execution(adapter, fixtures, Defaults);
        TestProgram.Run(Read(name), run, Spec);
        context.WriteLine($"Assertions executed: {run.Assertions}");
        return run;
    }

    /// <summary>Whether a test asks for a parser that validates by XML Schema, or chooses a schema type.</summary>
    public bool NeedsXmlSchema(string name) => Read(name).Descendants().Attributes().Any(attribute =>
        attribute.Value == "schemaValidating" || attribute.Value.Equals("\"schema-type\"", StringComparison.OrdinalIgnoreCase));

    /// <summary>The features that a test says it needs.</summary>
    public IEnumerable<string> FeaturesOf(string name) =>
        Read(name).Elements().Where(step => step.Name.LocalName == "hasFeature").Select(step => step.Attribute("feature").Value.Trim('"'));

    public static IDomAdapter MakeAdapter(string typeName)
    {
        Type type = string.IsNullOrEmpty(typeName) ? typeof(W3cDomAdapter) : Type.GetType(typeName);
        return typeof(IDomAdapter).IsAssignableFrom(type)
            ? (IDomAdapter)Activator.CreateInstance(type)
            : throw new InvalidOperationException($"{AdapterVariable} is \"{typeName}\". It must be the full name of a class that implements {nameof(IDomAdapter)}.");
    }

    private XElement Read(string name)
    {
        string path = Path.Combine(Root, Folder, name + ".xml");
        if (!File.Exists(path))
        {
            throw new FileNotFoundException($"There is no {Path.GetFullPath(path)}. {HowToGet}");
        }

        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = new TestEntities() };
        using FileStream file = File.OpenRead(path);
        using var reader = XmlReader.Create(file, settings, new Uri(file.Name).AbsoluteUri);
        return XElement.Load(reader, LoadOptions.SetLineInfo);
    }
}
