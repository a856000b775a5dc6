using System.Globalization;
using System.Text;
using W3cDom.Conformance.Cli;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.Reading;

/// <summary>Checks the rows of CharsetTable.cs against xmllint and the JDK. A failure lists the entries that a row lacks.</summary>
[TestClass]
public sealed class EncodingSweepTests : IDisposable
{
    // "parse" prints each file's text. "decode" prints each short byte sequence of each charset that is one character.
    private const string JavaSource = """
        import java.io.*;
        import java.nio.charset.*;
        import java.util.*;
        public class Peer {
            public static void main(String[] args) throws Exception {
                var out = new PrintWriter(new OutputStreamWriter(System.out, "UTF-8"));
                var parser = javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder();
                for (String arg : Arrays.copyOfRange(args, 1, args.length)) {
                    try {
                        if (args[0].equals("parse")) out.print(parser.parse(new File(arg)).getDocumentElement().getTextContent() + "\n");
                        else decode(arg, out);
                    } catch (Exception refused) { System.err.println(arg + ": " + refused); }
                }
                out.flush();
            }
            static void decode(String name, PrintWriter out) {
                Charset charset = Charset.forName(name);
                String[] shifts = name.equals("ISO-2022-JP") ? new String[] { "1B2442", "1B2842" }
                    : name.equals("ISO-2022-KR") ? new String[] { "1B2429430E", "0F" } : new String[] { "", "" };
                int end = charset.newEncoder().maxBytesPerChar() > 1 ? 0x10000 : 0x100;
                for (int code = 0x20; code < end; code++) {
                    if (!shifts[0].isEmpty() && (code < 0x2121 || (code & 0x8080) != 0)) continue;
                    String hex = shifts[0] + HexFormat.of().toHexDigits(code, code < 0x100 ? 2 : 4) + shifts[1];
                    String text = new String(HexFormat.of().parseHex(hex), charset);
                    if (text.length() == 1 && text.charAt(0) >= 0xA0 && text.charAt(0) < 0xFFFD)
                        out.print(name + " " + hex + " " + (int) text.charAt(0) + "\n");
                }
            }
        }
        """;

    private static readonly string[] NeverWritten = ["IBM420"];

    // The labels of each row, its name first. The table is internal.
    private static readonly string[][] Rows =
    [
        .. from object row in (Array)typeof(XmlEncodings).Assembly.GetType("W3cDom.Syntax.CharsetTable").GetProperty("Rows").GetValue(null)
           select ((string)row.GetType().GetProperty("Labels").GetValue(row)).Split(),
    ];

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    [TestInitialize]
    public void RequireThePeers()
    {
        File.WriteAllText(Path.Combine(folder, "Peer.java"), JavaSource);
        File.WriteAllText(Path.Combine(folder, "probe"), "<?xml version='1.0' encoding='windows-949'?><r>ok</r>");
        if (Xmllint(["probe"]) is not ["ok"] || Java("parse", ["probe"]) is not ["ok"])
        {
            Assert.Inconclusive("The sweep needs a JDK, and an xmllint that has iconv and ICU.");
        }
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [TestMethod]
    public void ThePeersReadBackAllThatIsWrittenUnderEveryLabel()
    {
        var expected = new Dictionary<string, string>();
        foreach (string[] labels in Rows.Where(row => !NeverWritten.Contains(row[0])))
        {
            foreach (string label in labels)
            {
                expected[label] = $"{label}:{(label == labels[0] ? AllCharacters(label) : "aéя茶")}";
                IDocument document = DOMParser.Parse($"<?xml version='1.0' encoding='{label}'?><r a='b'/>");
                document.DocumentElement.AppendChild(document.CreateTextNode(expected[label]));
                using var bytes = new MemoryStream();
                DOMSerializer.Save(document, bytes);
                File.WriteAllBytes(Path.Combine(folder, label), bytes.ToArray());
                Assert.IsTrue(expected[label] == DOMParser.Parse(bytes.ToArray()).DocumentElement.FirstChild.NodeValue, label);
            }
        }

        Assert.AreEqual(string.Empty, string.Join("; ", Faults("xmllint", Xmllint(expected.Keys), expected)));
        Assert.AreEqual(string.Empty, string.Join("; ", Faults("the JDK", Java("parse", expected.Keys), expected)));
    }

    [TestMethod]
    public void ThePeersReadBackEveryCodePageOfDotNetThatIsNotRefused()
    {
        var expected = new Dictionary<string, string>();
        var refused = new List<int>();
        foreach (Encoding encoding in Enumerable.Range(4, 65_000).Select(CodePagesEncodingProvider.Instance.GetEncoding).OfType<Encoding>())
        {
            string file = $"cp{encoding.CodePage}";
            string text = $"{file}:a~\\[]éþя茶ب\u0907";
            try
            {
                DOMSerializer.Save(DOMParser.Parse($"<r>{text}</r>"), Path.Combine(folder, file), new() { Encoding = encoding });
                expected[file] = text;
            }
            catch (XmlWriteException error) when (error.Code == XmlWriteErrorCode.UnreadableEncoding)
            {
                refused.Add(encoding.CodePage);
            }
        }

        Assert.AreEqual("20105 20106 20107 20108 20261 20269 20290 20420 20423 20833 20880 20905 20924 29001 52936", string.Join(' ', refused));
        CollectionAssert.AreEquivalent(expected.Values, Xmllint(expected.Keys));
        CollectionAssert.AreEquivalent(expected.Values, Java("parse", expected.Keys));
    }

    [TestMethod]
    public void WhatThePeersReadAlikeIsReadTheSame()
    {
        // Only where the JDK differs from this library does xmllint need asking.
        var doubts = new Dictionary<string, string>();
        foreach (string[] line in Java("decode", Rows.Select(row => row[0])).Select(line => line.Split(' ')))
        {
            Encoding encoding = XmlEncodings.Find(line[0]);
            byte[] bytes = Convert.FromHexString(line[1]);
            string theirs = char.ConvertFromUtf32(int.Parse(line[2], CultureInfo.InvariantCulture));
            string ours = encoding.GetString(bytes);
            bool isDocumented = (line[0] == "BIG5-HKSCS" && ours.StartsWith('\uFFFD')) || (line[0] == "IBM864" && ours == "%");
            if (ours != theirs && !isDocumented)
            {
                string file = $"{line[0]}.{line[1]}";
                byte[] start = encoding.GetBytes($"<?xml version='1.0' encoding='{line[0]}'?><r>{file}:");
                File.WriteAllBytes(Path.Combine(folder, file), [.. start, .. bytes, .. encoding.GetBytes("</r>")]);
                doubts[file] = $"{file}:{theirs}";
            }
        }

        Assert.IsNotEmpty(doubts);
        Assert.AreEqual(string.Empty, string.Join(' ', Xmllint(doubts.Keys).Intersect(doubts.Values)), "Misread or Missing lacks these.");
    }

    // Those that the encoding has, disputed or not, and one that few have.
    private static string AllCharacters(string label)
    {
        var table = (Encoding)XmlEncodings.Find(label).Clone();
        table.EncoderFallback = new EncoderReplacementFallback(string.Empty);
        char[] plane = [.. Enumerable.Range(' ', 0xFFFE - ' ').Select(c => (char)c).Where(c => !char.IsSurrogate(c))];
        return table.GetString(table.GetBytes(plane)) + "🍵";
    }

    private static IEnumerable<string> Faults(string peer, string[] lines, Dictionary<string, string> expected)
    {
        foreach ((string label, string text) in expected.Where(entry => !lines.Contains(entry.Value)))
        {
            string read = Array.Find(lines, line => line.StartsWith(label + ":", StringComparison.Ordinal));
            string first = text.Substring(Math.Min(text.AsSpan().CommonPrefixLength(read), text.Length - 1), 1);
            string bytes = Convert.ToHexString(XmlEncodings.Find(label).GetBytes(first));
            yield return read is null ? $"{peer} refuses {label}" : $"{peer} disputes {bytes} in {label}";
        }
    }

    private static string[] Lines(ToolRun run) => run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private string[] Xmllint(IEnumerable<string> files) =>
        Lines(Peer.Xmllint(["--xpath", "string(/r)", .. files.Select(file => Path.Combine(folder, file))]));

    private string[] Java(string task, IEnumerable<string> names) => Lines(Peer.Java(folder, ["Peer.java", task, .. names]));
}
