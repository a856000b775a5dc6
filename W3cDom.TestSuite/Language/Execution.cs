namespace W3cDom.TestSuite.Language;

/// <summary>The state of one test while it runs.</summary>
internal sealed class Execution(IDomAdapter adapter, string fixtures, LoadSettings settings)
{
    private readonly List<string> tempFiles = [];

    public IDomAdapter Adapter => adapter;

    public LoadSettings Settings { get; set; } = settings;

    public Dictionary<string, object?> Variables { get; } = [];

    /// <summary>How many assertions have been executed. A test can pass with none, by taking a branch that has none.</summary>
    public int Assertions { get; private set; }

    /// <summary>What went wrong in a callback. A DOM may swallow that, so it is kept here to fail the test.</summary>
    public TestFailureException? CallbackFailure { get; set; }

    public void ThrowIfCallbackFailed()
    {
        if (CallbackFailure is not null)
        {
            throw CallbackFailure;
        }
    }

    public IDocument Load(string fixture) => adapter.Load(PathOf(fixture + ".xml"), Settings);

    public string PathOf(string file) => Path.Combine(fixtures, file);

    public string NewTempFile()
    {
        tempFiles.Add(Path.GetTempFileName());
        return tempFiles[^1];
    }

    public void DeleteTempFiles() => tempFiles.ForEach(File.Delete);

    public void Check(Construct at, string id, Verdict verdict)
    {
        Assertions++;
        if (!verdict.Holds)
        {
            throw at.Failure($"assertion \"{id}\" failed.\nExpected: {verdict.Expected}\nActual:   {verdict.Actual}");
        }
    }
}
