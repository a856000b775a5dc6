namespace W3cDom.TestSuite;

/// <summary>One folder of the suite.</summary>
public sealed class SuiteModule
{
    private SuiteModule(string name, string folder, string spec) => (Name, Folder, Spec) = (name, folder, "https://www.w3.org/TR/" + spec);

    /// <summary>527 tests, which load without namespaces.</summary>
    public static SuiteModule Level1Core { get; } = new("Level 1 Core", "level1/core", "REC-DOM-Level-1/level-one-core.html");

    /// <summary>282 tests.</summary>
    public static SuiteModule Level2Core { get; } = new("Level 2 Core", "level2/core", "DOM-Level-2-Core/core.html");

    /// <summary>26 tests.</summary>
    public static SuiteModule Level2Events { get; } = new("Level 2 Events", "level2/events", "DOM-Level-2-Events/events.html");

    /// <summary>722 tests.</summary>
    public static SuiteModule Level3Core { get; } = new("Level 3 Core", "level3/core", "DOM-Level-3-Core/core.html");

    /// <summary>64 tests.</summary>
    public static SuiteModule Level3XPath { get; } = new("Level 3 XPath", "level3/xpath", "DOM-Level-3-XPath/xpath.html");

    /// <summary>175 tests.</summary>
    public static SuiteModule Level3LoadSave { get; } = new("Level 3 Load and Save", "level3/ls", "DOM-Level-3-LS/load-save.html");

    /// <summary>All six.</summary>
    public static IReadOnlyList<SuiteModule> All { get; } = [Level1Core, Level2Core, Level2Events, Level3Core, Level3XPath, Level3LoadSave];

    /// <summary>Its name in a report.</summary>
    public string Name { get; }

    /// <summary>Its path in the suite, which starts the ID of each of its tests.</summary>
    public string Folder { get; }

    /// <summary>The link for a test that names no clause.</summary>
    internal string Spec { get; }

    internal LoadSettings Defaults => new() { NamespaceAware = this != Level1Core };

    /// <inheritdoc/>
    public override string ToString() => Name;
}
