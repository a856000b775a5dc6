namespace W3cDom.Conformance.DomSuite.Language;

/// <summary>The state of one test while it runs.</summary>
internal sealed class Execution(IDomAdapter adapter, string fixtures, LoadSettings settings)
{
    public IDomAdapter Adapter => adapter;

    public LoadSettings Settings { get; set; } = settings;

    public Dictionary<string, object> Variables { get; } = [];

    /// <summary>How many assertions have been executed. A test can pass with none, by taking a branch that has none.</summary>
    public int Assertions { get; private set; }

    /// <summary>What went wrong in an event listener. A DOM swallows that, so it is kept here to fail the test.</summary>
    public TestFailureException ListenerFailure { get; set; }

    public void ThrowIfListenerFailed()
    {
        if (ListenerFailure is not null)
        {
            throw ListenerFailure;
        }
    }

    public IDocument Load(string fixture) => adapter.Load(Path.Combine(fixtures, fixture + ".xml"), Settings);

    public void Check(Construct at, string id, Verdict verdict)
    {
        Assertions++;
        if (!verdict.Holds)
        {
            throw at.Failure($"assertion \"{id}\" failed.\nExpected: {verdict.Expected}\nActual:   {verdict.Actual}");
        }
    }
}
