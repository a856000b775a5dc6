using System.Diagnostics.CodeAnalysis;
using W3cDom.Level3;

namespace W3cDom.LoadSave;

/// <summary>Writes a node and all that is in it as XML. The tree is never changed.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSSerializer"/>
public interface ILSSerializer
{
    /// <summary>The parameters of this serializer.</summary>
    IDOMConfiguration DomConfig { get; }

    /// <summary>What lines end with: "\n", "\r\n" or "\r". With any other, writing fails. Null sets the default, "\n".</summary>
    [AllowNull]
    string NewLine { get; set; }

    /// <summary>Decides which nodes are written. Null writes all.</summary>
    ILSSerializerFilter? Filter { get; set; }

    /// <summary>Writes a node to an output.</summary>
    /// <returns>Always true, for a failure throws.</returns>
    /// <exception cref="LSException">SERIALIZE_ERR: the node was not written whole. The error handler has been told why.</exception>
    bool Write(INode nodeArg, ILSOutput destination);

    /// <summary>Writes a node to the file at a <c>file:</c> URI or a path. After a failure an old file is still whole.</summary>
    /// <inheritdoc cref="Write" path="/returns|/exception"/>
    bool WriteToURI(INode nodeArg, string uri);

    /// <summary>The node as a string, whose declaration names UTF-16.</summary>
    /// <inheritdoc cref="Write" path="/exception"/>
    string WriteToString(INode nodeArg);
}
