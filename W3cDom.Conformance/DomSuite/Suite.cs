using System.Collections.Concurrent;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.DomSuite;

/// <summary>One module of the W3C DOM Test Suite, as MSTest cases.</summary>
internal sealed class Suite(SuiteModule module)
{
    private const string AdapterVariable = "W3C_DOM_ADAPTER";

    private readonly ConcurrentDictionary<ProcessingOptions, DomTestSuite> opened = new();

    public static Suite Level1Core { get; } = new(SuiteModule.Level1Core);

    public static Suite Level2Core { get; } = new(SuiteModule.Level2Core);

    public static Suite Level2Events { get; } = new(SuiteModule.Level2Events);

    public static Suite Level3Core { get; } = new(SuiteModule.Level3Core);

    public static Suite Level3XPath { get; } = new(SuiteModule.Level3XPath);

    public static Suite Level3LoadSave { get; } = new(SuiteModule.Level3LoadSave);

    /// <summary>The suite's folder. Skips the calling test if there is none.</summary>
    public static string Root => SuiteFolders.Dom ?? throw new AssertInconclusiveException(SuiteFolders.HowToGet);

    /// <summary>A case for each test, under the test's name; without the files, one case that is skipped.</summary>
    public IEnumerable<TestDataRow<string>> Cases() => SuiteFolders.Dom is null
        ? [new(module.Folder) { DisplayName = module.Folder, IgnoreMessage = SuiteFolders.HowToGet }]
        : TestNames().Select(name => new TestDataRow<string>(name) { DisplayName = name });

    public IReadOnlyList<string> TestNames() => [.. Open(ProcessingOptions.None).TestIds(module).Select(Path.GetFileName)];

    /// <summary>Runs a test that must pass.</summary>
    /// <param name="processing">The options of the documents, if the adapter is this library's.</param>
    public DomTestResult Run(string name, TestContext context, ProcessingOptions processing = ProcessingOptions.None)
    {
        DomTestResult result = Open(processing).Run($"{module.Folder}/{name}");
        context.WriteLine(result.ToString());
        return result.Outcome switch
        {
            DomTestOutcome.Failed => throw new AssertFailedException(result.ToString(), result.Cause),
            DomTestOutcome.Skipped => throw new AssertInconclusiveException(result.ToString()),
            _ => result,
        };
    }

    /// <summary>Runs a test, and holds it to what the pages under <c>spec/</c> say of it.</summary>
    /// <param name="misses">How each test ends that does not pass.</param>
    /// <param name="withoutAssertions">The tests that pass without executing an assertion.</param>
    public void RunAsDocumented(
        string name,
        TestContext context,
        Dictionary<string, string> misses,
        string[] withoutAssertions,
        ProcessingOptions processing = ProcessingOptions.None)
    {
        if (misses.TryGetValue(name, out string reason))
        {
            DomTestResult miss = Open(processing).Run($"{module.Folder}/{name}");
            Assert.Contains(reason, miss.Reason, "A known miss has changed. Count it in spec/ and .ci/run.");
            Assert.Inconclusive($"A known miss, explained in spec/: {miss}");
        }

        DomTestResult pass = Run(name, context, processing);
        Assert.AreEqual(withoutAssertions.Contains(name), pass.Assertions == 0, "spec/ counts the passes without an assertion apart.");
        Assert.IsFalse(pass.ReturnedEarly, "spec/ says that no pass returns early.");
    }

    public static IDomAdapter MakeAdapter(string typeName)
    {
        Type type = string.IsNullOrEmpty(typeName) ? typeof(W3cDomAdapter) : Type.GetType(typeName);
        return typeof(IDomAdapter).IsAssignableFrom(type)
            ? (IDomAdapter)Activator.CreateInstance(type)
            : throw new InvalidOperationException(
                $"{AdapterVariable} is \"{typeName}\". It must be the full name of a class that implements {nameof(IDomAdapter)}.");
    }

    private DomTestSuite Open(ProcessingOptions processing) => opened.GetOrAdd(processing, _ => new DomTestSuite(Root, AdapterFor(processing)));

    private IDomAdapter AdapterFor(ProcessingOptions processing) => MakeAdapter(Environment.GetEnvironmentVariable(AdapterVariable)) switch
    {
        W3cDomAdapter when module == SuiteModule.Level3LoadSave => new W3cDomLoadSaveAdapter(Path.Combine(Root, module.Folder, "files")),
        W3cDomAdapter => new W3cDomAdapter(processing),
        var other => other.ModuleTypes.Any() ? other : new WithOurModules(other),
    };

    // An adapter that names no types is run against this library's interfaces and extension members.
    private sealed class WithOurModules(IDomAdapter adapter) : IDomAdapter
    {
        public IDOMImplementation Implementation => adapter.Implementation;

        public IEnumerable<Type> ModuleTypes => W3cDomAdapter.Modules;

        public IDocument Load(string path, LoadSettings settings) => adapter.Load(path, settings);
    }
}
