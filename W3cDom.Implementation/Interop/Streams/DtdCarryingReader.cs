using System.Text;
using System.Xml;
using System.Xml.Schema;
using W3cDom.Dtd;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// A <see cref="NodeReader"/> from which .NET's engines can learn the DTD's IDs and unparsed entities. They ask through an internal
/// member, which <see cref="XmlNodeReader"/> answers from its document. So that has the doctype alone, and all else is passed on.
/// </summary>
internal sealed class DtdCarryingReader(NodeReader inner, XmlDocument dtd) : XmlNodeReader(dtd), IXmlNamespaceResolver, IXmlLineInfo
{
    public override XmlNameTable NameTable => inner.NameTable;

    public override ReadState ReadState => inner.ReadState;

    public override bool EOF => inner.EOF;

    public override XmlNodeType NodeType => inner.NodeType;

    public override string Name => inner.Name;

    public override string LocalName => inner.LocalName;

    public override string Prefix => inner.Prefix;

    public override string NamespaceURI => inner.NamespaceURI;

    public override bool HasValue => inner.HasValue;

    public override string Value => inner.Value;

    public override int Depth => inner.Depth;

    public override string BaseURI => inner.BaseURI;

    public override bool IsEmptyElement => inner.IsEmptyElement;

    public override bool IsDefault => inner.IsDefault;

    public override XmlSpace XmlSpace => inner.XmlSpace;

    public override string XmlLang => inner.XmlLang;

    public override bool HasAttributes => inner.HasAttributes;

    public override int AttributeCount => inner.AttributeCount;

    public override bool CanResolveEntity => inner.CanResolveEntity;

    public override IXmlSchemaInfo? SchemaInfo => inner.SchemaInfo;

    public int LineNumber => inner.LineNumber;

    public int LinePosition => inner.LinePosition;

    /// <summary>A reader of a node, which carries the DTD if the engines have a use for it and .NET can parse it.</summary>
    public static XmlReader For(NodeImpl top)
    {
        var reader = new NodeReader(top);
        if (top is not DocumentImpl { Declarations: { } declarations })
        {
            return reader;
        }

        string ids = IdDeclarations(declarations);
        if (ids.Length == 0 && !declarations.Entities.Values.Any(entity => entity.IsUnparsed))
        {
            return reader;
        }

        try
        {
            var dtd = new XmlDocument(reader.NameTable) { XmlResolver = null };
            dtd.AppendChild(dtd.CreateDocumentType(declarations.Name, null, null, declarations.InternalSubset + ids));
            return new DtdCarryingReader(reader, dtd);
        }
        catch (XmlException)
        {
            return reader;
        }
    }

    public override bool Read() => inner.Read();

    public override Task<bool> ReadAsync() => inner.ReadAsync();

    public override Task<string> GetValueAsync() => inner.GetValueAsync();

    public override void Skip() => inner.Skip();

    public override string ReadString() => inner.ReadString();

    public override void Close() => inner.Close();

    public override void ResolveEntity() => inner.ResolveEntity();

    public override string? LookupNamespace(string prefix) => inner.LookupNamespace(prefix);

    public override string GetAttribute(int attributeIndex) => inner.GetAttribute(attributeIndex);

    public override string? GetAttribute(string name) => inner.GetAttribute(name);

    public override string? GetAttribute(string name, string? namespaceURI) => inner.GetAttribute(name, namespaceURI);

    public override void MoveToAttribute(int attributeIndex) => inner.MoveToAttribute(attributeIndex);

    public override bool MoveToAttribute(string name) => inner.MoveToAttribute(name);

    public override bool MoveToAttribute(string name, string? namespaceURI) => inner.MoveToAttribute(name, namespaceURI);

    public override bool MoveToFirstAttribute() => inner.MoveToFirstAttribute();

    public override bool MoveToNextAttribute() => inner.MoveToNextAttribute();

    public override bool MoveToElement() => inner.MoveToElement();

    public override bool ReadAttributeValue() => inner.ReadAttributeValue();

    public override int ReadContentAsBase64(byte[] buffer, int index, int count) => inner.ReadContentAsBase64(buffer, index, count);

    public override int ReadContentAsBinHex(byte[] buffer, int index, int count) => inner.ReadContentAsBinHex(buffer, index, count);

    public override int ReadElementContentAsBase64(byte[] buffer, int index, int count) =>
        inner.ReadElementContentAsBase64(buffer, index, count);

    public override int ReadElementContentAsBinHex(byte[] buffer, int index, int count) =>
        inner.ReadElementContentAsBinHex(buffer, index, count);

    public override Task<int> ReadContentAsBase64Async(byte[] buffer, int index, int count) =>
        inner.ReadContentAsBase64Async(buffer, index, count);

    public override Task<int> ReadContentAsBinHexAsync(byte[] buffer, int index, int count) =>
        inner.ReadContentAsBinHexAsync(buffer, index, count);

    public override Task<int> ReadElementContentAsBase64Async(byte[] buffer, int index, int count) =>
        inner.ReadElementContentAsBase64Async(buffer, index, count);

    public override Task<int> ReadElementContentAsBinHexAsync(byte[] buffer, int index, int count) =>
        inner.ReadElementContentAsBinHexAsync(buffer, index, count);

    public bool HasLineInfo() => inner.HasLineInfo();

    public string? LookupPrefix(string namespaceName) => inner.LookupPrefix(namespaceName);

    public IDictionary<string, string> GetNamespacesInScope(XmlNamespaceScope scope) => inner.GetNamespacesInScope(scope);

    // Some may come from external files, which .NET is not to open. It heeds the IDs of declared elements only.
    private static string IdDeclarations(Declarations declarations)
    {
        var text = new StringBuilder();
        foreach (ElementDecl element in declarations.Elements.Values)
        {
            foreach (AttributeDecl id in element.Attributes.Where(attribute => attribute.Type == AttributeType.ID))
            {
                text.Append("<!ELEMENT ").Append(element.Name).Append(" ANY>");
                text.Append("<!ATTLIST ").Append(element.Name).Append(' ').Append(id.Name).Append(" ID #IMPLIED>");
            }
        }

        return text.ToString();
    }
}
