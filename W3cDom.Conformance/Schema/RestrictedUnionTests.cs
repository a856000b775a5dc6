using W3cDom.Level3;
using W3cDom.Schema;

namespace W3cDom.Conformance.Schema;

/// <summary>A union with a restricted union as a member, which <c>XmlSchemaSet</c> refuses.</summary>
[TestClass]
public sealed class RestrictedUnionTests
{
    private const string Types = """
        <xs:simpleType name="base"><xs:union memberTypes="xs:int xs:boolean xs:decimal"/></xs:simpleType>
        <xs:simpleType name="few">
          <xs:restriction base="base">
            <xs:enumeration value="2"/><xs:enumeration value="30"/><xs:enumeration value="true"/>
          </xs:restriction>
        </xs:simpleType>
        <xs:simpleType name="short">
          <xs:restriction base="few"><xs:pattern value="."/><xs:pattern value="t.*"/></xs:restriction>
        </xs:simpleType>
        <xs:simpleType name="fewOrDate"><xs:union memberTypes="few xs:date"/></xs:simpleType>
        <xs:simpleType name="shortOrDate"><xs:union memberTypes="short xs:date"/></xs:simpleType>
        <xs:simpleType name="several"><xs:list itemType="fewOrDate"/></xs:simpleType>
        <xs:simpleType name="nested">
          <xs:union memberTypes="xs:time">
            <xs:simpleType><xs:restriction base="fewOrDate"><xs:pattern value="2.*"/></xs:restriction></xs:simpleType>
          </xs:union>
        </xs:simpleType>
        """;

    [TestMethod]
    [DataRow("few", "2", true)]
    [DataRow("few", "3", false)]
    [DataRow("fewOrDate", " 02 ", true)]
    [DataRow("fewOrDate", "2.0", true)]
    [DataRow("fewOrDate", "true", true)]
    [DataRow("fewOrDate", "1", false)]
    [DataRow("fewOrDate", "2020-01-01", true)]
    [DataRow("fewOrDate", "tea", false)]
    [DataRow("shortOrDate", " 2 ", true)]
    [DataRow("shortOrDate", "true", true)]
    [DataRow("shortOrDate", "30", false)]
    [DataRow("shortOrDate", "3", false)]
    [DataRow("several", "2 2020-01-01 30", true)]
    [DataRow("several", "2 4", false)]
    [DataRow("nested", "2020-01-01", true)]
    [DataRow("nested", "1999-01-01", false)]
    [DataRow("nested", "20", false)]
    [DataRow("nested", "10:00:00", true)]
    public void EveryFacetHolds(string type, string value, bool isValid)
    {
        SchemaValidator validator = Xsd.Of($"""
            {Types}
            <xs:element name="a" type="{type}"/>
            <xs:element name="b">
              <xs:complexType>
                <xs:simpleContent><xs:extension base="{type}"><xs:attribute name="c" type="{type}"/></xs:extension></xs:simpleContent>
              </xs:complexType>
            </xs:element>
            """);
        Assert.HasCount(isValid ? 0 : 1, validator.ErrorsIn($"<a>{value}</a>"));
        Assert.HasCount(isValid ? 0 : 2, validator.ErrorsIn($"<b c='{value}'>{value}</b>"));
    }

    [TestMethod]
    public void TheTypesKeepTheirNames()
    {
        ITypeInfo type = Xsd.Of($"{Types}<xs:element name='a' type='shortOrDate'/>").Parse("<a>2</a>").DocumentElement.SchemaTypeInfo;
        Assert.AreEqual(("shortOrDate", true), (type.TypeName, type.IsDerivedFrom(null, "few", DerivationMethods.Union)));
    }

    [TestMethod]
    [DataRow("<xs:enumeration value='tea'/>", "tea")]
    [DataRow("<xs:pattern value='('/>", "(")]
    [DataRow("<xs:maxLength value='1'/>", "MaxLength")]
    public void AFaultyFacetIsStillReported(string facet, string cause)
    {
        string body = $"""
            {Types}
            <xs:simpleType name="bad"><xs:restriction base="base">{facet}</xs:restriction></xs:simpleType>
            <xs:simpleType name="outer"><xs:union memberTypes="bad xs:date"/></xs:simpleType>
            """;
        Assert.Contains(error => error.Message.Contains(cause), Assert.ThrowsExactly<SchemaException>(() => Xsd.Of(body)).Errors);
    }
}
