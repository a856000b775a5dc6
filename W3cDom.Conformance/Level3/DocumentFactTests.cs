using W3cDom.Level3;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Level3;

[TestClass]
public sealed class DocumentFactTests
{
    [TestMethod]
    public void TheXmlPropertiesReadAndWriteTheDeclaration()
    {
        IDocument parsed = DOMParser.Parse("<?xml version='1.1' encoding='utf-8' standalone='yes'?><r/>"u8);
        IDocument made = NewDocument();
        Assert.AreEqual(("1.1", "utf-8", true, "UTF-8"), (parsed.XmlVersion, parsed.XmlEncoding, parsed.XmlStandalone, parsed.InputEncoding));
        Assert.AreEqual(("1.0", null, false, null, true), (made.XmlVersion, made.XmlEncoding, made.XmlStandalone, made.InputEncoding, made.StrictErrorChecking));

        made.XmlStandalone = true;
        made.XmlVersion = "1.1";
        made.StrictErrorChecking = false;

        Assert.AreEqual((new XmlDecl("1.1", null, true), false), (made.XmlDeclaration, made.StrictErrorChecking));
        Raises(DOMExceptionCode.NotSupported, () => made.XmlVersion = "2.0");
    }

    [TestMethod]
    public void BaseUrisAreAbsoluteOrNull()
    {
        IElement r = Root("<r xml:base='b/'>t</r>");
        Assert.IsNull(r.BaseURI);

        r.OwnerDocument.DocumentURI = "file:///a/doc.xml";

        Assert.AreEqual(("file:///a/doc.xml", "file:///a/b/", null), (r.OwnerDocument.DocumentURI, r.BaseURI, r.FirstChild.BaseURI));
        Assert.AreEqual("file:///a/doc.xml", r.OwnerDocument.CreateNotation("n", "p", null).BaseURI);
    }

    [TestMethod]
    public void AnExternalEntityTellsOfItsTextDeclaration()
    {
        using var folder = new Cli.ScratchFolder();
        string path = folder.Write("e.ent", "<?xml version='1.0' encoding='utf-8'?>x");
        var options = new ParseOptions { BaseUri = new Uri(path).AbsoluteUri, Resolver = new FileEntityResolver(Path.GetDirectoryName(path)) };

        var entity = (IEntity)DOMParser.Parse("<!DOCTYPE r [<!ENTITY e SYSTEM 'e.ent'>]><r>&e;</r>", options).Doctype.Entities[0];

        Assert.AreEqual(("1.0", "utf-8", "UTF-8", options.BaseUri), (entity.XmlVersion, entity.XmlEncoding, entity.InputEncoding, entity.BaseURI));
    }

    [TestMethod]
    public void TheDtdGivesTypesToDeclaredAttributesOnly()
    {
        IElement r = Root("<!DOCTYPE r [<!ATTLIST r a (x|y) 'x'>]><r b=''/>");
        ITypeInfo type = r.GetAttributeNode("a").SchemaTypeInfo;

        Assert.AreEqual(("ENUMERATION", "http://www.w3.org/TR/REC-xml"), (type.TypeName, type.TypeNamespace));
        Assert.IsFalse(type.IsDerivedFrom(type.TypeNamespace, "CDATA", DerivationMethods.Restriction));
        Assert.AreEqual((null, null), (r.SchemaTypeInfo.TypeName, r.GetAttributeNode("b").SchemaTypeInfo.TypeNamespace));
    }

    [TestMethod]
    public void AFeatureIsReachedOnTheObjectItself()
    {
        IDocument doc = NewDocument();

        Assert.AreEqual((doc, null), (doc.GetFeature("+XML", "3.0"), doc.GetFeature("HTML", null)));
        Assert.AreEqual((doc.Implementation, null), (doc.Implementation.GetFeature("Core", null), doc.Implementation.GetFeature("Core", "4.0")));
    }

    [TestMethod]
    [DataRow(null, 2)]
    [DataRow("xml 3.0  +Traversal Core 2.0", 2)]
    [DataRow("XML 3.0 Traversal 3.0", 0)]
    [DataRow("LS-Async", 0)]
    public void ARegistryAsksEachOfItsOwnSourcesForAllTheFeatures(string features, int count)
    {
        var registry = DOMImplementationRegistry.NewInstance();
        registry.AddSource(new DOMImplementationRegistry());

        IDOMImplementationList found = registry.GetDOMImplementationList(features);

        Assert.AreEqual((count, null), (found.Length, found.Item(count)));
        Assert.AreSame(count > 0 ? DOMImplementation.Instance : null, registry.GetDOMImplementation(features));
        Assert.HasCount(count / 2, DOMImplementationRegistry.NewInstance().GetDOMImplementationList(features));
    }
}
