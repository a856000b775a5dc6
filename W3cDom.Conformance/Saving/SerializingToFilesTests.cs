using System.Runtime.Versioning;

namespace W3cDom.Conformance.Saving;

[TestClass]
public class SerializingToFilesTests
{
    private readonly string folder = Directory.CreateTempSubdirectory("w3cdom-").FullName;

    private string FilePath => Path.Combine(folder, "a.xml");

    [TestCleanup]
    public void RemoveFolder() => Directory.Delete(folder, recursive: true);

    [TestMethod]
    public async Task AFileLaidOutInLinesEndsWithALineBreak()
    {
        const string xml = "<?xml version=\"1.0\"?>\n<r>\n  <k/>\n</r>\n";
        await DOMSerializer.SaveAsync(DOMParser.Parse(xml), FilePath);
        Assert.AreEqual(xml, await File.ReadAllTextAsync(FilePath));
    }

    [TestMethod]
    public async Task AFailureOrCancellationLeavesTheOldFileAndNothingElse()
    {
        await File.WriteAllTextAsync(FilePath, "old");
        IDocument document = DOMParser.Parse($"<r>{new string('x', 200_000)}</r>");
        await Assert.ThrowsAsync<OperationCanceledException>(() => DOMSerializer.SaveAsync(document, FilePath, null, new CancellationToken(canceled: true)));
        document.DocumentElement.AppendChild(document.CreateComment("--"));
        Assert.ThrowsExactly<XmlWriteException>(() => DOMSerializer.Save(document, FilePath));
        Assert.AreEqual("old", await File.ReadAllTextAsync(FilePath));
        Assert.HasCount(1, Directory.GetFileSystemEntries(folder));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    [UnsupportedOSPlatform("windows")]
    public void TheModeIsKeptAndLinksAreFollowed()
    {
        const UnixFileMode mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;
        File.WriteAllText(FilePath, "a longer old text");
        File.SetUnixFileMode(FilePath, mode);
        Directory.CreateDirectory(Path.Combine(folder, "real", "deep"));
        Directory.CreateSymbolicLink(Path.Combine(folder, "short"), "real/deep");
        string link = Path.Combine(folder, "short", "link.xml");
        File.CreateSymbolicLink(link, "../../a.xml");

        DOMSerializer.Save(DOMParser.Parse("<r/>"), link);

        Assert.AreEqual("<r/>", File.ReadAllText(FilePath));
        Assert.AreEqual(mode, File.GetUnixFileMode(FilePath));
        Assert.IsNotNull(new FileInfo(link).LinkTarget);
    }

    [TestMethod]
    public void AMissingFolderIsReportedByTheNameThatWasGiven() => Assert.Contains(
        "b.xml",
        Assert.ThrowsExactly<DirectoryNotFoundException>(() => DOMSerializer.Save(DOMParser.Parse("<r/>"), Path.Combine(folder, "absent", "b.xml"))).Message);
}
