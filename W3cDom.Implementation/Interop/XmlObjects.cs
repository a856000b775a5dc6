using System.Diagnostics.CodeAnalysis;
using System.Xml;
using System.Xml.Serialization;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// Objects to and from nodes and streams, by <see cref="XmlSerializer"/> and its attributes. Each method takes a serializer for
/// when the type's own will not do, such as for another root name. Those that write take the prefixes to declare in place of
/// <c>xsi</c> and <c>xsd</c>. What it cannot map, it reports as <see cref="InvalidOperationException"/>.
/// </summary>
[RequiresUnreferencedCode("XmlSerializer finds a type's members by reflection, so trimming may remove them.")]
[RequiresDynamicCode("XmlSerializer generates code at run time.")]
public static class XmlObjects
{
    /// <summary>Makes an object of a document or an element.</summary>
    public static T? ToObject<T>(this INode node, XmlSerializer? serializer = null)
    {
        using XmlReader reader = node.CreateReader();
        return (T?)(serializer ?? new XmlSerializer(typeof(T))).Deserialize(reader);
    }

    /// <summary>Appends an object as an element, and returns that. If it fails, nothing is appended.</summary>
    public static IElement AppendObject<T>(
        this INode parent, T value, XmlSerializer? serializer = null, XmlSerializerNamespaces? namespaces = null)
    {
        IDocumentFragment fragment = Own.Node(parent).Document.CreateDocumentFragment();
        using (XmlWriter writer = fragment.CreateWriter())
        {
            (serializer ?? new XmlSerializer(typeof(T))).Serialize(writer, value, namespaces);
        }

        return (IElement)parent.AppendChild(fragment.FirstChild!);
    }

    /// <summary>Makes a document of an object.</summary>
    public static IDocument ToDocument<T>(T value, XmlSerializer? serializer = null, XmlSerializerNamespaces? namespaces = null) =>
        new DocumentImpl().AppendObject(value, serializer, namespaces).OwnerDocument!;

    /// <summary>Reads an object from a stream, which is left open.</summary>
    /// <exception cref="XmlParseException">The stream is not well-formed XML.</exception>
    public static T? Load<T>(Stream stream, ParseOptions? options = null, XmlSerializer? serializer = null) =>
        DOMParser.Load(stream, options).ToObject<T>(serializer);

    /// <summary>Writes an object to a stream, which is flushed and left open.</summary>
    /// <exception cref="XmlWriteException">The object holds text that XML cannot.</exception>
    public static void Save<T>(
        T value, Stream stream, SerializeOptions? options = null, XmlSerializer? serializer = null, XmlSerializerNamespaces? namespaces = null) =>
        DOMSerializer.Save(ToDocument(value, serializer, namespaces), stream, options);
}
