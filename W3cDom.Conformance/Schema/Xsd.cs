using System.Text;
using W3cDom.Schema;

namespace W3cDom.Conformance.Schema;

/// <summary>Small schemas for tests.</summary>
internal static class Xsd
{
    public const string Namespace = "http://www.w3.org/2001/XMLSchema";
    public const string Xsi = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    public const string Orders = """
        <xs:element name="order">
          <xs:complexType>
            <xs:sequence>
              <xs:element name="item" type="item" maxOccurs="unbounded"/>
              <xs:element name="note" type="xs:token" default="none" minOccurs="0" nillable="true"/>
            </xs:sequence>
          </xs:complexType>
          <xs:unique name="codes"><xs:selector xpath="item"/><xs:field xpath="@code"/></xs:unique>
        </xs:element>
        <xs:complexType name="item">
          <xs:simpleContent>
            <xs:extension base="xs:positiveInteger">
              <xs:attribute name="key" type="xs:ID"/>
              <xs:attribute name="with" type="xs:IDREF"/>
              <xs:attribute name="code" type="xs:int"/>
              <xs:attribute name="unit" type="xs:string" default="kg"/>
            </xs:extension>
          </xs:simpleContent>
        </xs:complexType>
        """;

    public static string Text(string body, string attributes = "") => $"<xs:schema xmlns:xs='{Namespace}' {attributes}>{body}</xs:schema>";

    public static SchemaValidator Of(string body, string attributes = "") =>
        SchemaValidator.FromNodes([DOMParser.Parse(Text(body, attributes), new ParseOptions { KeepPositions = true })]);

    /// <summary>The errors in a tree, which must be those of the stream too.</summary>
    public static IReadOnlyList<SchemaError> ErrorsIn(this SchemaValidator validator, string xml)
    {
        IReadOnlyList<SchemaError> errors = validator.Validate(DOMParser.Parse(xml, new ParseOptions { KeepPositions = true }));
        using var reader = new XmlPullReader(new MemoryStream(Encoding.UTF8.GetBytes(xml)));
        Assert.AreSequenceEqual(errors.Select(error => error with { Node = null }), validator.Validate(reader));
        return errors;
    }
}
