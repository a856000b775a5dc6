namespace W3cDom.Conformance.Files;

/// <summary>A folder of inputs that is not in the repository, named by an environment variable.</summary>
internal sealed class OutsideFolder(string variable)
{
    private string Root => Environment.GetEnvironmentVariable(variable);

    /// <summary>The files' names, as test rows. Without the folder there is one row, so that the test shows as skipped.</summary>
    public IEnumerable<string> Names(string pattern) => string.IsNullOrEmpty(Root)
        ? [$"{variable} is not set"]
        : Directory.GetFiles(Root, pattern).Select(Path.GetFileName).Order(StringComparer.Ordinal);

    /// <summary>The file's path. Skips the calling test when there is no folder.</summary>
    public string PathOf(string name)
    {
        if (string.IsNullOrEmpty(Root))
        {
            Assert.Inconclusive($"Set {variable} to run this test.");
        }

        return Path.Combine(Root, name);
    }
}
