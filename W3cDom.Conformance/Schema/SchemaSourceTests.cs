using System.Reflection;
using System.Runtime.Loader;
using System.Xml;
using System.Xml.Schema;
using W3cDom.Conformance.Cli;
using W3cDom.Conformance.Reading;
using W3cDom.Level3;
using W3cDom.Schema;

namespace W3cDom.Conformance.Schema;

/// <summary>Where schemas come from, and what is opened for them.</summary>
[TestClass]
public sealed class SchemaSourceTests
{
    private const string Number = "<xs:element name='a' type='xs:int'/>";

    [TestMethod]
    public void IncludesImportsAndRedefinitionsAreFollowed()
    {
        const string Main = """
            <xs:include schemaLocation="parts/plain.xsd"/>
            <xs:redefine schemaLocation="size.xsd">
              <xs:simpleType name="size"><xs:restriction base="size"><xs:maxInclusive value="9"/></xs:restriction></xs:simpleType>
            </xs:redefine>
            <xs:import namespace="urn:o" schemaLocation="other.xsd"/>
            <xs:import namespace="urn:unused" schemaLocation="missing.xsd"/>
            <xs:element name="m" type="size"/>
            """;
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder.PathOf("parts"));
        folder.Write("parts/plain.xsd", Xsd.Text($"<xs:include schemaLocation='../leaf.xsd'/>{Number}"));
        folder.Write("leaf.xsd", Xsd.Text("<xs:element name='leaf'/>"));
        folder.Write("size.xsd", Xsd.Text("<xs:simpleType name='size'><xs:restriction base='xs:int'/></xs:simpleType>"));
        const string Other = $"<xs:import namespace='urn:m' schemaLocation='main.xsd'/>{Number}";
        folder.Write("other.xsd", Xsd.Text(Other, "targetNamespace='urn:o'"));

        var validator = SchemaValidator.FromFiles(folder.Write("main.xsd", Xsd.Text(Main, "targetNamespace='urn:m' xmlns='urn:m'")));

        string[] documents = ["<a xmlns='urn:m'>1</a>", "<leaf xmlns='urn:m'/>", "<a xmlns='urn:o'>1</a>", "<m xmlns='urn:m'>10</m>"];
        Assert.AreSequenceEqual([0, 0, 0, 1], documents.Select(xml => validator.ErrorsIn(xml).Count));
    }

    [TestMethod]
    public void SchemasMayIncludeEachOther()
    {
        using var folder = new ScratchFolder();
        string one = folder.Write("one.xsd", Xsd.Text($"<xs:include schemaLocation='two.xsd'/>{Number}"));
        string two = folder.Write("two.xsd", Xsd.Text("<xs:include schemaLocation='one.xsd'/><xs:element name='b'/>"));

        Assert.IsEmpty(SchemaValidator.FromFiles(one).ErrorsIn("<b/>"));
        Assert.IsEmpty(SchemaValidator.FromFiles(one, two, one).ErrorsIn("<b/>"));
    }

    [TestMethod]
    public void APartOutsideTheFolderNeedsAResolver()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder.PathOf("inner"));
        folder.Write("outer.xsd", Xsd.Text(Number));
        string main = folder.Write("inner/main.xsd", Xsd.Text("\n<xs:include schemaLocation='../outer.xsd'/>"));

        SchemaError error = Assert.ThrowsExactly<SchemaException>(() => SchemaValidator.FromFiles(main)).Errors.Single();

        Assert.Contains("outside the folder", error.Message);
        Assert.AreEqual((main, 2), (new Uri(error.SystemId).LocalPath, error.Line));
        Assert.IsEmpty(SchemaValidator.FromFiles([main], new FileEntityResolver(folder.Root)).ErrorsIn("<a>1</a>"));
    }

    [TestMethod]
    public void AGivenSchemaServesTheImportsOfItsNamespace()
    {
        using var folder = new ScratchFolder();
        const string Body = "<xs:import namespace='urn:o' schemaLocation='urn:far'/><xs:element name='m' substitutionGroup='o:a'/>";
        string main = folder.Write("main.xsd", Xsd.Text(Body, "xmlns:o='urn:o'"));
        string copy = folder.Write("copy.xsd", Xsd.Text(Number, "targetNamespace='urn:o'"));

        Assert.Contains("\"urn:far\" was not read", Assert.ThrowsExactly<SchemaException>(() => SchemaValidator.FromFiles(main)).Message);
        Assert.IsEmpty(SchemaValidator.FromFiles(main, copy).ErrorsIn("<m>1</m>"));
    }

    [TestMethod]
    [DataRow("\n<a>", "<a>")]
    [DataRow("\n<a/>", "schema")]
    [DataRow($"<schema xmlns='{Xsd.Namespace}'>\n<tea/></schema>", "tea")]
    [DataRow($"<schema xmlns='{Xsd.Namespace}'>\n<element name='a' type='tea'/></schema>", "tea")]
    [DataRow($"<schema xmlns='{Xsd.Namespace}'>\n<element name='a' type='p:tea'/></schema>", "p:tea")]
    [DataRow($"<schema xmlns='{Xsd.Namespace}'>\n<element name='a b'/></schema>", "name")]
    public void AFaultInASchemaHasItsFileAndLine(string text, string cause)
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("bad.xsd", text);

        SchemaError error = Assert.ThrowsExactly<SchemaException>(() => SchemaValidator.FromFiles(path)).Errors[0];

        Assert.AreEqual((path, 2), (new Uri(error.SystemId).LocalPath, error.Line));
        Assert.Contains(cause, error.Message);
    }

    [TestMethod]
    public void ASetIsUsedAsItIs()
    {
        Assert.HasCount(1, SchemaValidator.FromSet(SetOf(Number)).ErrorsIn("<a>x</a>"));
        Assert.ThrowsExactly<SchemaException>(() => SchemaValidator.FromSet(SetOf("<xs:element name='a' type='tea'/>")));

        static XmlSchemaSet SetOf(string body)
        {
            var set = new XmlSchemaSet();
            set.Add(null, XmlReader.Create(new StringReader(Xsd.Text(body))));
            return set;
        }
    }

    [TestMethod]
    [DataRow("xsi:noNamespaceSchemaLocation='a.xsd'", null)]
    [DataRow("xmlns='urn:t' xsi:schemaLocation=' urn:t\nt.xsd '", null)]
    [DataRow("", "names no schema")]
    [DataRow("xsi:noNamespaceSchemaLocation='none.xsd'", "declined")]
    [DataRow("xsi:noNamespaceSchemaLocation='t.xsd'", "is for the namespace \"urn:t\"")]
    [DataRow("xsi:noNamespaceSchemaLocation='bad.xsd'", "cannot be used")]
    [DataRow("xsi:schemaLocation='t.xsd'", "stands alone")]
    public void AResolverOpensWhatTheDocumentNames(string hint, string cause)
    {
        var validator = SchemaValidator.FromSchemaLocations(new MemoryResolver(new()
        {
            ["a.xsd"] = Xsd.Text(Number),
            ["t.xsd"] = Xsd.Text(Number, "targetNamespace='urn:t'"),
            ["bad.xsd"] = "<",
        }));

        Assert.Contains(cause ?? "'x' is invalid", validator.ErrorsIn($"<a {Xsd.Xsi} {hint}>x</a>").Single().Message);
    }

    [TestMethod]
    public void WithoutAResolverWhatTheDocumentNamesIsNotOpened()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.xsd", Xsd.Text(Number));
        string path = folder.Write("a.xml", $"<a {Xsd.Xsi} xsi:noNamespaceSchemaLocation='a.xsd'>1</a>");
        var given = SchemaValidator.FromFiles(folder.Write("b.xsd", Xsd.Text("<xs:element name='b'/>")));
        Assert.ThrowsExactly<SchemaValidationException>(() => given.Load(path));

        IDocument doc = DOMParser.Load(path);
        doc.DomConfig.SetParameter("schema-type", Xsd.Namespace);
        doc.DomConfig.SetParameter("validate", true);
        doc.NormalizeDocument();
        Assert.IsNull(doc.DocumentElement.SchemaTypeInfo.TypeName);

        doc.DomConfig.SetParameter("schema-resolver", new FileEntityResolver(folder.Root));
        doc.NormalizeDocument();
        Assert.AreEqual("int", doc.DocumentElement.SchemaTypeInfo.TypeName);
    }

    [TestMethod]
    [DataRow("http://www.w3.org/TR/REC-xml", false)]
    [DataRow(Xsd.Namespace, true)]
    public void OnlyAProgramThatUsesASchemaLoadsSystemXml(string schemaType, bool loads)
    {
        var context = new WatchingContext();
        Type program = context.LoadFromAssemblyPath(typeof(Program).Assembly.Location).GetType(typeof(Program).FullName);

        program.GetMethod(nameof(Program.Run)).Invoke(null, [schemaType]);

        Assert.Contains("W3cDom.Implementation", context.Asked);
        Assert.AreEqual(loads, context.Asked.Exists(name => name.StartsWith("System.Xml", StringComparison.Ordinal)));
    }

    private static class Program
    {
        public static string Run(string schemaType)
        {
            IDocument doc = DOMParser.Parse($"<!DOCTYPE a [<!ATTLIST a b ID 'c'>]><a {Xsd.Xsi} xsi:noNamespaceSchemaLocation='a.xsd'/>");
            doc.DomConfig.SetParameter("schema-type", schemaType);
            doc.DomConfig.SetParameter("datatype-normalization", true);

            // The check of names uses XmlConvert, which is in the same assembly as the schemas' classes.
            doc.DomConfig.SetParameter("well-formed", false);
            doc.NormalizeDocument();
            IElement root = doc.GetElementById("c");
            return root.SchemaTypeInfo.TypeName + root.GetAttributeNode("b").SchemaTypeInfo.TypeName + doc;
        }
    }

    /// <summary>Has its own copy of the library, and notes each assembly that code in it needs.</summary>
    private sealed class WatchingContext : AssemblyLoadContext
    {
        public List<string> Asked { get; } = [];

        protected override Assembly Load(AssemblyName assemblyName)
        {
            Asked.Add(assemblyName.Name);
            Assembly library = typeof(DOMParser).Assembly;
            return assemblyName.Name == library.GetName().Name ? LoadFromAssemblyPath(library.Location) : null;
        }
    }
}
