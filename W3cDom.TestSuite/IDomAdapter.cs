namespace W3cDom.TestSuite;

/// <summary>All that the suite needs of a DOM beyond the interfaces.</summary>
public interface IDomAdapter
{
    /// <summary>What makes documents, and answers <c>hasFeature</c>.</summary>
    IDOMImplementation Implementation { get; }

    /// <summary>
    /// The public types of the modules beyond Level 2 Core: each interface as <c>I</c> and its IDL name, each exception with a
    /// <c>Code</c>, and static classes whose extension members stand for what the IDL adds to nodes. A test that needs another is skipped.
    /// </summary>
    IEnumerable<Type> ModuleTypes => [];

    /// <summary>Parses a fixture, with the DTD that lies beside it. Comments are kept.</summary>
    IDocument Load(string path, LoadSettings settings);
}
