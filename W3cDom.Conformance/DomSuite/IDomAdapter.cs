namespace W3cDom.Conformance.DomSuite;

/// <summary>All that the suite needs of a DOM beyond the interfaces. See spec/conformance.md for how to plug one in.</summary>
public interface IDomAdapter
{
    IDOMImplementation Implementation { get; }

    /// <summary>Parses a fixture, with the DTD that lies beside it. Comments are kept.</summary>
    IDocument Load(string path, LoadSettings settings);
}
