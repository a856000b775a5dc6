using W3cDom.Conformance.Cli;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.Schema;

/// <summary>
/// Holds <c>w3cdom check --schema</c> to <c>xmllint --schema</c> on real schemas, from the Debian packages docbook5-xml,
/// opensaml-schemas and xmltooling-schemas. Each sample is valid, and is then damaged in every one of a few ways at every node.
/// </summary>
[TestClass]
public sealed class XmllintAgreementTests
{
    private const string SchemaFolder = "/usr/share/xml";

    private const string Article = """
        <article xmlns="http://docbook.org/ns/docbook" xmlns:xl="http://www.w3.org/1999/xlink" version="5.0" xml:lang="en">
          <info>
            <title>Tea</title>
            <author><personname><firstname>Ada</firstname></personname></author>
          </info>
          <section xml:id="brewing">
            <title>Brewing</title>
            <para>Use <emphasis role="strong">soft</emphasis> water, as <link xl:href="notes.xml" xl:show="new">here</link>.</para>
            <orderedlist numeration="arabic" startingnumber="2">
              <listitem><para>Boil.</para></listitem>
            </orderedlist>
            <programlisting linenumbering="numbered">steep(3)</programlisting>
          </section>
        </article>
        """;

    private const string Envelope = """
        <s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">
          <s:Header><t:trace xmlns:t="urn:t" s:mustUnderstand="1">7</t:trace></s:Header>
          <s:Body>
            <s:Fault>
              <faultcode>s:Client</faultcode>
              <faultstring>No tea</faultstring>
              <detail><left>0</left></detail>
            </s:Fault>
          </s:Body>
        </s:Envelope>
        """;

    private const string Metadata = """
        <EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="urn:shop" ID="e1" cacheDuration="PT1H">
          <SPSSODescriptor protocolSupportEnumeration="urn:a urn:b" AuthnRequestsSigned="true" validUntil="2030-01-01T00:00:00Z">
            <KeyDescriptor use="signing">
              <KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#">
                <X509Data><X509Certificate>dGVh</X509Certificate></X509Data>
              </KeyInfo>
            </KeyDescriptor>
            <AssertionConsumerService Binding="urn:post" Location="urn:acs" index="1"/>
          </SPSSODescriptor>
          <Organization>
            <OrganizationName xml:lang="en">Shop</OrganizationName>
            <OrganizationDisplayName xml:lang="en">The shop</OrganizationDisplayName>
            <OrganizationURL xml:lang="en">urn:shop</OrganizationURL>
          </Organization>
        </EntityDescriptor>
        """;

    private static readonly Action<IElement>[] ElementDamage =
    [
        element => element.ParentNode.RemoveChild(element),
        element => element.ParentNode.InsertBefore(element.CloneNode(deep: true), element),
        element => element.ParentNode.AppendChild(element),
        element => element.AppendChild(element.OwnerDocument.CreateTextNode(" x y")),
        element => element.AppendChild(element.OwnerDocument.CreateElementNS(element.NamespaceURI, "stray")),
        element => element.SetAttribute("stray", "1"),
    ];

    private static readonly Action<IAttr>[] AttributeDamage =
    [
        attribute => attribute.OwnerElement.RemoveAttributeNode(attribute),
        attribute => attribute.Value = "-1",
        attribute => attribute.Value = "tea",
    ];

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DataRow(Article, "docbook/schema/xsd/5.0/docbook.xsd", DisplayName = "DocBook 5")]
    [DataRow(Envelope, "xmltooling/soap-envelope.xsd", DisplayName = "SOAP 1.1")]
    [DataRow(
        Metadata,
        "xmltooling/xml.xsd xmltooling/xmldsig-core-schema.xsd xmltooling/xenc-schema.xsd opensaml/saml-schema-metadata-2.0.xsd",
        DisplayName = "SAML 2.0 metadata")]
    public void TheVerdictAndTheFirstLineAgree(string sample, string schemas)
    {
        string[] paths = [.. schemas.Split(' ').Select(name => Path.Combine(SchemaFolder, name))];
        if (paths.FirstOrDefault(path => !File.Exists(path)) is { } missing)
        {
            Assert.Inconclusive($"This test needs {missing}.");
        }

        using var folder = new ScratchFolder();
        string schema = folder.Write("all.xsd", Xsd.Text(string.Concat(paths.Select(ImportOf))));
        string[] files = [.. Variants(sample).Select((xml, index) => folder.Write($"{index}.xml", xml))];

        string[] ours = ToolRun.Of(["check", "--schema", schema, "--load-external", SchemaFolder, .. files]).Exits(1).ErrorLines;
        string[] theirs = RunXmllint(schema, files);

        Assert.IsNull(FirstLine(theirs, files[0]), "The sample must be valid.");
        string differences = string.Concat(
            from file in files
            where FirstLine(ours, file) != FirstLine(theirs, file)
            from line in ours.Concat(theirs)
            where line.StartsWith(file, StringComparison.Ordinal)
            select $"\n{line}");
        Assert.IsEmpty(differences, differences);
        TestContext.WriteLine($"{files.Length} documents, of which {files.Count(file => FirstLine(ours, file) is not null)} are invalid.");
    }

    private static string ImportOf(string path) =>
        $"<xs:import namespace='{DOMParser.Load(path).DocumentElement.GetAttribute("targetNamespace")}' schemaLocation='{path}'/>";

    private static IEnumerable<string> Variants(string sample)
    {
        yield return sample;
        foreach (string variant in Damaged(sample, doc => doc.DocumentElement.GetElementsByTagName("*").Cast<IElement>(), ElementDamage))
        {
            yield return variant;
        }

        foreach (string variant in Damaged(sample, AttributesIn, AttributeDamage))
        {
            yield return variant;
        }
    }

    private static IEnumerable<IAttr> AttributesIn(IDocument doc) => doc.GetElementsByTagName("*")
        .SelectMany(element => element.Attributes.Cast<IAttr>())
        .Where(attribute => !attribute.Name.StartsWith("xmlns", StringComparison.Ordinal));

    private static IEnumerable<string> Damaged<T>(string sample, Func<IDocument, IEnumerable<T>> nodesOf, Action<T>[] ways)
    {
        for (int i = nodesOf(DOMParser.Parse(sample)).Count() - 1; i >= 0; i--)
        {
            foreach (Action<T> damage in ways)
            {
                IDocument doc = DOMParser.Parse(sample);
                damage(nodesOf(doc).ElementAt(i));
                yield return doc.ToString();
            }
        }
    }

    private static string FirstLine(string[] messages, string file) => messages
        .Where(message => message.StartsWith($"{file}:", StringComparison.Ordinal) && message.Contains("error"))
        .Select(message => message[file.Length..].Split(':')[1])
        .FirstOrDefault();

    private static string[] RunXmllint(string schema, string[] files) =>
        Peer.Xmllint(["--noout", "--nocatalogs", "--schema", schema, .. files]).ErrorLines;
}
