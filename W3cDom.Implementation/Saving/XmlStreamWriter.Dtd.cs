using W3cDom.Dtd;

namespace W3cDom;

// What XmlStreamWriterExtensions keeps between calls. The writer itself knows nothing of DTDs.
public sealed partial class XmlStreamWriter
{
    /// <summary>The declarations of the doctype that has been written as a node, or with an internal subset.</summary>
    internal Declarations? WrittenDtd { get; set; }

    /// <summary>What copies the nodes of the reader that was last passed to WriteCurrent.</summary>
    internal Saving.ReaderCopier? Copier { get; set; }
}
