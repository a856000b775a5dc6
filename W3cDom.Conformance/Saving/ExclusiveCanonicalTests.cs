using System.Security.Cryptography;
using System.Text;
using W3cDom.Conformance.Cli;
using W3cDom.Conformance.Files;
using W3cDom.Conformance.Tree;
using W3cDom.Level3;

namespace W3cDom.Conformance.Saving;

[TestClass]
public sealed class ExclusiveCanonicalTests
{
    private const string Commented = "<!--1--><?p?><!--2--><r xmlns:u='urn:u'>a<!--3-->b<k><!--4--></k></r><!--5--><?q?><!--6-->";

    private static readonly SerializeOptions Exclusive = new() { Canonical = true, Exclusive = true };
    private static readonly OutsideFolder Corpus = new("W3CDOM_CORPUS");
    private static readonly OutsideFolder Reported = new("W3CDOM_REPORTED");

    public static IEnumerable<string> Documents => Corpus.Names("*");

    // The form is that of the root's first child. Apostrophes stand for quotation marks.
    [TestMethod]
    [DataRow("<r xmlns:p='u' xmlns:q='v' xml:lang='fi'><p:a/></r>", "", "<p:a xmlns:p='u'></p:a>")]
    [DataRow("<r xmlns:p='u'><a><p:b><p:c/></p:b><p:d/></a></r>", "", "<a><p:b xmlns:p='u'><p:c></p:c></p:b><p:d xmlns:p='u'></p:d></a>")]
    [DataRow("<r xmlns='d' xmlns:p='u'><p:a k='p:v' xml:lang='fi'/></r>", "", "<p:a xmlns:p='u' k='p:v' xml:lang='fi'></p:a>")]
    [DataRow("<r xmlns:p='v' xmlns:q='u'><a p:k='1' q:k='2'/></r>", "", "<a xmlns:p='v' xmlns:q='u' q:k='2' p:k='1'></a>")]
    [DataRow("<r xmlns='d'><a><b xmlns=''><c/></b></a></r>", "", "<a xmlns='d'><b xmlns=''><c></c></b></a>")]
    [DataRow("<r xmlns='d' xmlns:p='u'><p:a><b xmlns=''/></p:a></r>", "", "<p:a xmlns:p='u'><b></b></p:a>")]
    [DataRow("<r xmlns:p='u'><p:a><b xmlns:p='v'><p:c xmlns:p='u'/></b></p:a></r>", "", "<p:a xmlns:p='u'><b><p:c></p:c></b></p:a>")]
    [DataRow("<r xmlns:p='u' xmlns:q='v'><a><q:b/></a></r>", "q absent xml xmlns q", "<a xmlns:q='v'><q:b></q:b></a>")]
    [DataRow("<r><a><b xmlns:q='v'><c xmlns:q='w'/></b></a></r>", "q", "<a><b xmlns:q='v'><c xmlns:q='w'></c></b></a>")]
    [DataRow(
        "<r xmlns='d' xmlns:p='u'><p:a><p:b xmlns=''/></p:a></r>",
        "#default",
        "<p:a xmlns='d' xmlns:p='u'><p:b xmlns=''></p:b></p:a>")]
    public void APrefixIsDeclaredWhereItIsUsedOrListed(string xml, string prefixes, string expected)
    {
        SerializeOptions options = Exclusive with { InclusivePrefixes = prefixes.Split(' ', StringSplitOptions.RemoveEmptyEntries) };
        INode top = DOMParser.Parse(xml).DocumentElement.FirstChild;
        Assert.AreEqual(expected.Replace('\'', '"'), DOMSerializer.ToXml(top, options));
        Assert.AreEqual(expected.Replace('\'', '"'), Streamed(options, writer => writer.WriteNode(top)));
    }

    [TestMethod]
    public void ABuiltTreeHasTheFormThatItHasAfterASaveAndAReload()
    {
        var random = new Random(8);
        string[] prefixes = [string.Empty, "p:", "q:", "ns1:"];
        SerializeOptions[] forms = [Exclusive, Exclusive with { InclusivePrefixes = ["#default", "q"] }];
        for (int round = 0; round < 300; round++)
        {
            IDocument built = Dom.NewDocument();
            List<IElement> elements = [built.DocumentElement];
            for (int i = 0; i < 12; i++)
            {
                IElement element = elements[random.Next(elements.Count)];
                (string prefix, string uri) = (prefixes[random.Next(4)], $"urn:{random.Next(3)}");
                switch (random.Next(5))
                {
                    case 0:
                        element.SetAttributeNS(Dom.XmlnsUri, ("xmlns:" + prefix).TrimEnd(':'), uri);
                        break;
                    case 1:
                        element.SetAttributeNS(uri, $"{prefix}a{i}", "v");
                        break;
                    case 2:
                        IElement plain = random.Next(2) == 0 ? built.CreateElementNS(null, "plain") : built.CreateElement("old");
                        elements.Add((IElement)element.AppendChild(plain));
                        break;
                    default:
                        elements.Add(element.Add(prefix + "e", uri));
                        break;
                }
            }

            SerializeOptions form = forms[round % 2];
            CollectionAssert.AreEqual(FormsIn(DOMParser.Parse(built.ToString()), form), FormsIn(built, form), built.ToString());
        }
    }

    [TestMethod]
    [DataRow(false, "<?p?>\n<r xmlns:u=\"urn:u\">ab<k></k></r>\n<?q?>")]
    [DataRow(true, "<?p?>\n<r>ab<k></k></r>\n<?q?>")]
    public void OmittedCommentsLeaveNoLinesBehind(bool exclusive, string expected)
    {
        var options = new SerializeOptions { Canonical = true, Exclusive = exclusive, OmitComments = true };
        Assert.AreEqual(expected, DOMSerializer.ToXml(DOMParser.Parse(Commented), options));
        Assert.AreEqual(expected, Streamed(options, writer =>
        {
            using var reader = new XmlPullReader(new MemoryStream(Encoding.UTF8.GetBytes(Commented)));
            while (reader.Read())
            {
                writer.WriteCurrent(reader);
            }
        }));
    }

    [TestMethod]
    public void OptionsThatMakeNoSenseAreRefused()
    {
        IDocument document = DOMParser.Parse("<r/>");
        SerializeOptions[] senseless =
            [new() { Exclusive = true }, new() { OmitComments = true }, new() { Canonical = true, InclusivePrefixes = ["p"] }];
        foreach (SerializeOptions options in senseless)
        {
            Assert.ThrowsExactly<ArgumentException>(() => DOMSerializer.ToXml(document, options));
            Assert.ThrowsExactly<ArgumentException>(() => Streamed(options, writer => writer.WriteNode(document)));
        }

        foreach (string prefix in new[] { null, string.Empty, "p q", "p:", "#all" })
        {
            Assert.ThrowsExactly<ArgumentException>(() => Exclusive with { InclusivePrefixes = [prefix] });
        }
    }

    [TestMethod]
    public void TheToolHasAFlagForEachChoice()
    {
        const string Xml = "<p:r xmlns='urn:d' xmlns:p='urn:p' xmlns:q='urn:q' xmlns:u='urn:u'><!--c--></p:r>";
        static ToolRun Format(params string[] flags) => ToolRun.Piped(Xml, ["format", "-", .. flags]);

        Assert.AreEqual("""<p:r xmlns:p="urn:p"><!--c--></p:r>""", Format("--canonical", "--exclusive").Exits(0).Output);
        Assert.AreEqual(
            """<p:r xmlns="urn:d" xmlns:p="urn:p" xmlns:q="urn:q"></p:r>""",
            Format("--canonical", "--exclusive", "--omit-comments", "--inclusive-prefixes", "q #default").Exits(0).Output);
        Assert.Contains("--exclusive needs --canonical", Format("--exclusive").Exits(2).Error);
        Assert.Contains("--omit-comments needs --canonical", Format("--omit-comments").Exits(2).Error);
        Assert.Contains("needs --exclusive", Format("--canonical", "--inclusive-prefixes", "q").Exits(2).Error);
        Assert.Contains("not 'q:'", Format("--canonical", "--exclusive", "--inclusive-prefixes", "q:").Exits(2).Error);
    }

    [TestMethod]
    public void TheDigestOfASignedElementIsTheOneInItsSignature()
    {
        IDocument document = DOMParser.Load(Reported.PathOf("exc-c14n-signed.xml"));
        string stated = document.GetElementsByTagName("DigestValue")[0].TextContent;
        document.GetElementsByTagName("Signature")[0].Remove();
        string form = DOMSerializer.ToXml(document.DocumentElement.FirstChild, Exclusive with { OmitComments = true });
        Assert.AreEqual(stated, Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(form))));
    }

    [TestMethod]
    [DynamicData(nameof(Documents))]
    public void TheFormOfARealDocumentIsThatOfXmllint(string name)
    {
        string path = Corpus.PathOf(name);
        ToolRun expected = Peer.Xmllint("--nowarning", "--exc-c14n", path).Exits(0);
        Assert.AreEqual(expected.Output, ToolRun.Of("format", "--canonical", "--exclusive", path).Exits(0).Output);
    }

    private static string[] FormsIn(IDocument document, SerializeOptions options) =>
        [.. document.GetElementsByTagName("*").Select(element => DOMSerializer.ToXml(element, options))];

    private static string Streamed(SerializeOptions options, Action<XmlStreamWriter> write)
    {
        using var stream = new MemoryStream();
        using (var writer = new XmlStreamWriter(stream, options))
        {
            write(writer);
        }

        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
