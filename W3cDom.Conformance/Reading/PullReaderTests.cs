using System.Text;
using W3cDom.Conformance.Files;
using W3cDom.Conformance.Reading.Mutation;

namespace W3cDom.Conformance.Reading;

[TestClass]
public class PullReaderTests
{
    [TestMethod]
    public void EverySampleGivesTheTreesNodesAtEveryReadSize()
    {
        foreach (byte[] xml in Samples.Documents)
        {
            var options = new ParseOptions { KeepPositions = true, ExpandEntityReferences = false };
            List<string> expected = NodeEvents.Of(DOMParser.Parse(xml, options), places: true);
            for (int size = 1; size <= xml.Length; size++)
            {
                CollectionAssert.AreEqual(expected, NodeEvents.Read(xml, size, options, places: true));
            }
        }
    }

    [TestMethod]
    public void EndTagsHaveTheirOwnNamespaceDepthAndPlace()
    {
        using XmlPullReader reader = On("<?xml version='1.0'?><!DOCTYPE k PUBLIC 'p' 's'><k xmlns='urn:a'><k xmlns='urn:b'> </k><e/></k>");
        var seen = new List<string>();
        while (reader.Read())
        {
            seen.Add($"{reader.NodeType} {reader.Name} {reader.NamespaceURI}{reader.PublicId}{reader.SystemId} {reader.Depth} {reader.Column}{(reader.IsEmptyElement || reader.IsWhitespace ? "!" : null)}");
        }

        string[] expected =
        [
            "XmlDeclaration xml  0 1", "DocumentType k ps 0 22", "Element k urn:a 0 49", "Element k urn:b 1 66", "Text #text  2 83!", "EndElement k urn:b 1 84", "Element e urn:a 1 88!", "EndElement k urn:a 0 92",
        ];
        CollectionAssert.AreEqual(expected, seen);
        Assert.AreEqual((PullNodeType.None, false, 0, "1.0"), (reader.NodeType, reader.Read(), reader.Line, reader.XmlDeclaration.Version));
    }

    [TestMethod]
    public void AttributesAreFoundByNameByNamespaceAndByMoving()
    {
        using XmlPullReader reader = On("<r xmlns:p='urn:p' xmlns='urn:d' p:a='é' a='2'/>");
        reader.Read();
        Assert.AreEqual((4, "é", "2", "é", null), (reader.AttributeCount, reader.GetAttribute("p:a"), reader.GetAttributeNS(null, "a"), reader.GetAttributeNS("urn:p", "a"), reader.GetAttribute("b")));
        Assert.IsTrue(reader.MoveToAttributeNS("urn:p", "a"));
        Assert.AreEqual(("p:a", "é", "p:a", "é"), (reader.NameSpan.ToString(), reader.ValueSpan.ToString(), Encoding.UTF8.GetString(reader.Utf8Name), Encoding.UTF8.GetString(reader.Utf8Value)));
        Assert.AreEqual((true, false, false, "a"), (reader.MoveToNextAttribute(), reader.MoveToNextAttribute(), reader.MoveToAttribute("b"), reader.Name));
        Assert.AreEqual((true, "xmlns:p", true, "r", false), (reader.MoveToFirstAttribute(), reader.Name, reader.MoveToElement(), reader.Name, reader.MoveToElement()));
        Assert.AreEqual(("urn:p", "urn:d", null), (reader.ResolveNamespace("p"), reader.ResolveNamespace(null), reader.ResolveNamespace("q")));
        Assert.AreEqual(("p", string.Empty, null), (reader.ResolvePrefix("urn:p"), reader.ResolvePrefix("urn:d"), reader.ResolvePrefix("urn:q")));
    }

    [TestMethod]
    public void SkippingAndReadingAnElementLeaveTheReaderOnItsEnd()
    {
        using XmlPullReader reader = On("<r xmlns:p='urn:p'><skip><item/></skip><item id='1'><p:k/>t</item><skip/><item id='2'/></r>");
        var items = new List<string>();
        while (reader.Read())
        {
            if (reader.Name == "skip")
            {
                reader.SkipSubtree();
            }
            else if (reader.Name == "item")
            {
                items.Add(reader.ReadElement().ToString());
            }
        }

        CollectionAssert.AreEqual(new[] { "<item id=\"1\"><p:k xmlns:p=\"urn:p\"/>t</item>", "<item id=\"2\"/>" }, items);
        Assert.ThrowsExactly<InvalidOperationException>(reader.ReadElement);
    }

    [TestMethod]
    public void CopyingEveryNodeToAWriterGivesWhatTheSerializerGives()
    {
        foreach ((byte[] xml, bool expand) in Samples.Documents.SelectMany(xml => new[] { (xml, true), (xml, false) }))
        {
            var options = new ParseOptions { ExpandEntityReferences = expand };
            using var reader = new XmlPullReader(new MemoryStream(xml), options);
            using var copy = new MemoryStream();
            using (var writer = new XmlStreamWriter(copy))
            {
                while (reader.Read())
                {
                    writer.WriteCurrent(reader);
                }
            }

            CollectionAssert.AreEqual(NodeEvents.Of(DOMParser.Parse(xml, options)), NodeEvents.Of(DOMParser.Parse(copy.ToArray(), options)));
        }
    }

    [TestMethod]
    public void ReadingAllocatesNothingForEachNode()
    {
        static long Allocated(int records)
        {
            byte[] xml = Encoding.UTF8.GetBytes($"<!DOCTYPE r [<!ENTITY e 'x'><!ATTLIST j d CDATA 'd'>]><r>{string.Concat(Enumerable.Repeat("<p:k xmlns:p='urn:p' p:a='1&lt;'>é&e;<j/><!--c--><?p d?></p:k>\n", records))}</r>");
            using var reader = new XmlPullReader(new MemoryStream(xml));
            long before = GC.GetAllocatedBytesForCurrentThread();
            while (reader.Read())
            {
                do
                {
                    _ = reader.NameSpan.Length + reader.ValueSpan.Length + reader.Line;
                }
                while (reader.MoveToNextAttribute());
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.IsLessThan(Allocated(1000) + 10_000, Allocated(50_000));
    }

    [TestMethod]
    public void NamesAndNamespacesStayRightWhenThereAreTooManyToKeep()
    {
        const int Count = 60_000;
        byte[] xml = Encoding.UTF8.GetBytes($"<o:r xmlns:o='urn:o'>{string.Concat(Enumerable.Range(0, Count).Select(i => $"<p{i}:k xmlns:p{i}='urn:{i}' o:a=''></p{i}:k>"))}</o:r>");
        using var reader = new XmlPullReader(new MemoryStream(xml));
        reader.Read();
        for (int i = 0; i < Count; i++)
        {
            Assert.AreEqual((true, $"urn:{i}", string.Empty, true, $"urn:{i}"), (reader.Read(), reader.NamespaceURI, reader.GetAttributeNS("urn:o", "a"), reader.Read(), reader.NamespaceURI));
        }

        Assert.AreEqual((true, "urn:o", false), (reader.Read(), reader.NamespaceURI, reader.Read()));
    }

    [TestMethod]
    [DataRow("<r>", "x>", "</r>")]
    [DataRow("<r a='", "x>", "'/>")]
    [DataRow("<r><!--", "->", "--></r>")]
    [DataRow("<r><![CDATA[", "]>", "]]></r>")]
    [DataRow("<r><?p ", "x>", "?></r>")]
    [DataRow("<r>&#", "00", "65;</r>")]
    [DataRow("<r", "  ", "></r>")]
    [DataRow("<r></r", "  ", ">")]
    [DataRow("<!DOCTYPE r [<!ENTITY e '", "]>", "'>]><r/>")]
    public void AHugeTokenInTinyReadsGivesTheSameNodes(string start, string filler, string end)
    {
        byte[] xml = Encoding.UTF8.GetBytes(start + string.Concat(Enumerable.Repeat(filler, 400_000)) + end);
        CollectionAssert.AreEqual(NodeEvents.Of(DOMParser.Parse(xml)), NodeEvents.Read(xml, 3));
    }

    [TestMethod]
    public void AReaderThatHasFailedOrIsDisposedGoesNoFurther()
    {
        var reader = new XmlPullReader(new TrickleStream([.. "<a></b>"u8], 2));
        reader.Read();
        Assert.ThrowsExactly<XmlParseException>(() => reader.Read());
        Assert.ThrowsExactly<InvalidOperationException>(() => reader.Read());
        reader.Dispose();
        reader.Dispose();
        Assert.ThrowsExactly<ObjectDisposedException>(() => reader.Read());
    }

    private static XmlPullReader On(string xml) => new(new MemoryStream(Encoding.UTF8.GetBytes(xml)));
}
