using System.Text;

namespace W3cDom.Conformance.Cli;

[TestClass]
public class FormatTests
{
    private const string WithEntity = "<!DOCTYPE a [<!ENTITY e 'tea'>]><a z='1' b='2'>&e;<c/></a>";

    [TestMethod]
    [DataRow("", "<a><b/></a>")]
    [DataRow("--indent 3", "<a>\n   <b/>\n</a>")]
    [DataRow("--indent 0", "<a>\n<b/>\n</a>")]
    [DataRow("--indent tab --newline crlf", "<a>\r\n\t<b/>\r\n</a>")]
    [DataRow("--empty-tags spaced", "<a><b /></a>")]
    [DataRow("--empty-tags pair --output -", "<a><b></b></a>")]
    public void OptionsReachTheSerializer(string options, string expected)
    {
        ToolRun run = ToolRun.Piped("<a><b/></a>", ["format", "-", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.AreEqual(expected, run.Exits(0).Output.TrimEnd());
    }

    [TestMethod]
    public void TheDeclarationStaysUnlessItIsOmitted()
    {
        const string Xml = "<?xml version='1.0'?><a/>";
        Assert.StartsWith("<?xml version=\"1.0\"?>", ToolRun.Piped(Xml, "format", "-").Output);
        Assert.StartsWith("<a/>", ToolRun.Piped(Xml, "format", "--omit-declaration", "-").Output);
    }

    [TestMethod]
    public void EntityReferencesStay() => Assert.Contains(">&e;<", ToolRun.Piped(WithEntity, "format", "-").Exits(0).Output);

    [TestMethod]
    public void TheCanonicalFormIsExactToTheLastByte() =>
        Assert.AreEqual("<a b=\"2\" z=\"1\">tea<c></c></a>", ToolRun.Piped(WithEntity, "format", "--canonical", "-").Exits(0).Output);

    [TestMethod]
    public void TheEncodingStaysUnlessAnotherIsGiven()
    {
        byte[] latin1 = Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>");
        Assert.Contains("<a>é</a>", Encoding.Latin1.GetString(ToolRun.Piped(latin1, "format", "-").Bytes));
        string converted = ToolRun.Piped(latin1, "format", "-", "--encoding", "utf-8").Output;
        Assert.Contains("<a>é</a>", converted);
        Assert.AreEqual('<', converted[0]);
    }

    [TestMethod]
    public void Utf16Stays()
    {
        byte[] written = ToolRun.Piped(Encoding.Unicode.GetBytes("\uFEFF<?xml version='1.0' encoding='UTF-16'?><a>é</a>"), "format", "-").Exits(0).Bytes;
        Assert.Contains("<a>é</a>", Encoding.Unicode.GetString(written));
    }

    [TestMethod]
    [DataRow("utf-16", "UTF-8", "--input-encoding utf-8")]
    [DataRow("utf-16", "UTF-8", "--recover")]
    [DataRow("ISO-8859-1", "UTF-8", "--input-encoding utf-8")]
    [DataRow("US-ASCII", "UTF-8", "--recover")]
    [DataRow("utf-8", "ISO-8859-1", "--input-encoding latin1")]
    [DataRow("no-such", "ISO-8859-1", "--input-encoding latin1")]
    [DataRow(null, "ISO-8859-1", "--input-encoding latin1")]
    [DataRow("utf-8", "UTF-16BE", "--input-encoding utf-16")]
    public void InPlaceKeepsTheRealEncodingAndCorrectsTheLabel(string label, string real, string flags)
    {
        static string Labelled(string name) => name is null ? "<a>é</a>" : $"<?xml version=\"1.0\" encoding=\"{name}\"?><a>é</a>";
        using var folder = new ScratchFolder();
        string path = folder.PathOf("in.xml");
        Encoding encoding = Encoding.GetEncoding(real);
        File.WriteAllBytes(path, encoding.GetBytes(Labelled(label)));
        ToolRun.Of(["format", "-i", path, .. flags.Split(' ')]).Exits(0);
        Assert.AreEqual(Labelled(real), encoding.GetString(File.ReadAllBytes(path)).ReplaceLineEndings(string.Empty));
    }

    [TestMethod]
    public void ACodePageCanBeNamed()
    {
        byte[] written = ToolRun.Piped("<茶/>", "format", "-", "--encoding", "Shift_JIS").Exits(0).Bytes;
        Assert.Contains("<茶/>", CodePagesEncodingProvider.Instance.GetEncoding("Shift_JIS").GetString(written));
    }

    [TestMethod]
    public void OutputAndInPlaceWriteFiles()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("in.xml", "<a><b/></a>");
        Assert.IsEmpty(ToolRun.Of("format", path, "--canonical", "--output", folder.PathOf("out.xml")).Exits(0).Output);
        Assert.AreEqual("<a><b></b></a>", File.ReadAllText(folder.PathOf("out.xml")));
        Assert.IsEmpty(ToolRun.Of("format", "--in-place", path, "--indent", "1").Exits(0).Output);
        Assert.AreEqual("<a>\n <b/>\n</a>", File.ReadAllText(path).TrimEnd());
    }

    [TestMethod]
    [DataRow("<a><b></a>")]
    [DataRow("<a><茶/></a>")]
    public void AFailureWritesNothing(string xml)
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("in.xml", xml);
        Assert.IsEmpty(ToolRun.Of("format", path, "--encoding", "ISO-8859-1").Exits(1).Output);
        Assert.StartsWith(path, ToolRun.Of("format", path, "--encoding", "ISO-8859-1", "--in-place").Exits(1).Error);
        Assert.AreEqual(xml, File.ReadAllText(path));
        Assert.HasCount(1, Directory.GetFiles(folder.Root));
    }

    [TestMethod]
    public void AnOutputPathInAMissingFolderIsTheCallsFault()
    {
        using var folder = new ScratchFolder();
        string path = folder.PathOf("absent/out.xml");
        Assert.AreEqual($"{path}: error: Cannot write the file: its folder does not exist.\n", ToolRun.Piped("<a/>", "format", "-", "-o", path).Exits(2).Error);
    }

    [TestMethod]
    [DataRow("utf-8")]
    [DataRow("utf-16")]
    public void InPlaceKeepsTheLineEndingUnlessOneIsGiven(string encoding)
    {
        const string Windows = "<上>\r\n  <b/>\r\n</上>\r\n";
        using var folder = new ScratchFolder();
        string path = folder.PathOf("in.xml");
        File.WriteAllBytes(path, System.Text.Encoding.GetEncoding(encoding).GetBytes((encoding == "utf-8" ? null : "\uFEFF") + Windows));
        ToolRun.Of("format", "--in-place", path).Exits(0);
        Assert.AreEqual(Windows, File.ReadAllText(path));
        ToolRun.Of("format", "--in-place", path, "--newline", "lf").Exits(0);
        Assert.AreEqual(Windows.ReplaceLineEndings("\n"), File.ReadAllText(path));
    }
}
