using System.Xml;
using System.Xml.Linq;
using W3cDom.TestSuite.Language;

namespace W3cDom.TestSuite;

/// <summary>
/// The W3C DOM Test Suite in a folder, to be run on one implementation. Tests may run at the same time, if the adapter allows.
/// </summary>
public sealed class DomTestSuite
{
    private readonly string folder;
    private readonly IDomAdapter adapter;
    private readonly Binding binding;

    /// <summary>Opens the suite's <c>tests</c> folder, which holds <c>level1</c>.</summary>
    /// <exception cref="DirectoryNotFoundException">The folder is not that one.</exception>
    public DomTestSuite(string folder, IDomAdapter adapter)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        ArgumentNullException.ThrowIfNull(adapter);
        this.folder = Path.GetFullPath(folder);
        if (!SuiteModule.All.Any(module => Directory.Exists(Path.Combine(this.folder, module.Folder))))
        {
            throw new DirectoryNotFoundException(
                $"{this.folder} has no level1/core. Give the tests folder of a clone of https://github.com/tenderlove/dom-test-suite.");
        }

        this.adapter = adapter;
        binding = new Binding([.. adapter.ModuleTypes]);
    }

    /// <summary>
    /// The IDs of the tests of some modules, or of all if none is named. They are strings, so any framework lists them as cases.
    /// </summary>
    public IReadOnlyList<string> TestIds(params IReadOnlyList<SuiteModule> modules) => [.. OrAll(modules).SelectMany(IdsOf)];

    /// <summary>Runs one test. Whatever the implementation throws ends up in the result.</summary>
    /// <exception cref="ArgumentException">The ID is of no module.</exception>
    /// <exception cref="FileNotFoundException">The module has no such test.</exception>
    public DomTestResult Run(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        SuiteModule module = SuiteModule.All.FirstOrDefault(candidate => id.StartsWith(candidate.Folder + "/", StringComparison.Ordinal))
            ?? throw new ArgumentException($"\"{id}\" is no test. An ID is as TestIds gives it, such as level1/core/attrname.", nameof(id));
        var run = new Execution(adapter, Path.GetFullPath(Path.Combine(folder, module.Folder, "files")), module.Defaults);
        return TestProgram.Run(id, Read(id), binding, run, module.Spec);
    }

    /// <summary>
    /// Runs some modules, or all, and gives Markdown: the scores, and each miss with its assertion and its link to the spec.
    /// </summary>
    public string Report(params IReadOnlyList<SuiteModule> modules) =>
        MarkdownReport.Of([.. OrAll(modules).Select(module => (module, IdsOf(module).Select(Run).ToArray()))]);

    private static IReadOnlyList<SuiteModule> OrAll(IReadOnlyList<SuiteModule> modules) =>
        modules is null or [] ? SuiteModule.All : modules;

    private IEnumerable<string> IdsOf(SuiteModule module)
    {
        XElement list = Read($"{module.Folder}/alltests");
        IEnumerable<XAttribute> files = list.Elements(list.Name.Namespace + "suite.member").Attributes("href");
        return files.Select(file => $"{module.Folder}/{Path.GetFileNameWithoutExtension(file.Value)}");
    }

    // System.Xml reads the tests, so that the interpreter does not depend on a parser that it tests.
    private XElement Read(string id)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = new TestEntities() };
        using FileStream file = File.OpenRead(Path.Combine(folder, id + ".xml"));
        using var reader = XmlReader.Create(file, settings, new Uri(file.Name).AbsoluteUri);
        return XElement.Load(reader, LoadOptions.SetLineInfo);
    }
}
