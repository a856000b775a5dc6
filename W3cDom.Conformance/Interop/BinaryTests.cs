using System.Text;
using System.Xml;
using W3cDom.Conformance.Tree;
using W3cDom.Interop;

namespace W3cDom.Conformance.Interop;

/// <summary>Content that comes in pieces is read and written as by System.Xml.</summary>
[TestClass]
public class BinaryTests
{
    private delegate Task<int> ReadBytes(XmlReader reader, byte[] buffer);

    public static IEnumerable<string> Contents =>
    [
        string.Empty, "A", "AQ", "AQI", "AQID", "AQIDB", "AQ=", "AQ==", "AQ===", "AR==", "=", "A Q\n== ", "AQ==AQ==", "A!",
        "0aF", "0a<!--c-->FF", "0a<b/>",
    ];

    [TestMethod]
    [DynamicData(nameof(Contents))]
    public async Task ReadingAgrees(string content)
    {
        (bool Inside, ReadBytes Read)[] ways =
        [
            (false, (reader, buffer) => reader.ReadElementContentAsBase64Async(buffer, 0, 2)),
            (false, (reader, buffer) => reader.ReadElementContentAsBinHexAsync(buffer, 0, 2)),
            (true, (reader, buffer) => reader.ReadContentAsBase64Async(buffer, 0, 2)),
            (true, (reader, buffer) => reader.ReadContentAsBinHexAsync(buffer, 0, 2)),
        ];
        string xml = $"<r><a>{content}<![CDATA[]]></a><next/></r>";
        foreach ((bool inside, ReadBytes read) in ways)
        {
            using var theirs = XmlReader.Create(new StringReader(xml), new XmlReaderSettings { Async = true });
            Assert.AreEqual(await Outcome(theirs, inside, read), await Outcome(Dom.Parse(xml).CreateReader(), inside, read));
        }
    }

    [TestMethod]
    public void AFlushChangesNothing()
    {
        IElement root = Dom.Root("<r/>");
        using (XmlWriter writer = root.CreateWriter())
        {
            for (byte i = 1; i <= 7; i++)
            {
                writer.WriteBase64([i], 0, 1);
                writer.Flush();
            }

            foreach (string piece in new[] { "<b", ">&am", "p;", "</b>" })
            {
                writer.WriteRaw(piece);
                writer.Flush();
            }
        }

        Assert.AreEqual("r('AQIDBAUGBw==' b('&'))", Dom.Outline(root));
    }

    private static async Task<string> Outcome(XmlReader reader, bool inside, ReadBytes read)
    {
        for (int i = 0; i < (inside ? 3 : 2); i++)
        {
            await reader.ReadAsync();
        }

        var bytes = new StringBuilder();
        byte[] buffer = new byte[2];
        try
        {
            while (await read(reader, buffer) is > 0 and int count)
            {
                bytes.Append(Convert.ToHexString(buffer, 0, count));
            }

            return $"{bytes} {reader.NodeType} {reader.Name}";
        }
        catch (XmlException)
        {
            return "refused";
        }
    }
}
