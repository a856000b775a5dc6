using System.Xml;
using System.Xml.Linq;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.XmlSuite;

/// <summary>The tests that apply to XML 1.0 Fifth Edition and 1.1. It is read with System.Xml, so that the product does not choose its own tests.</summary>
internal static class XmlManifest
{
    private const string HowToGet = SuiteFolders.HowToGet;

    private static readonly Lazy<Dictionary<string, XmlCase>> Cases = new(Read);

    public static string Folder => SuiteFolders.Xml;

    /// <summary>The ids of some tests, as test rows. Without the suite there is one row, so that it shows as skipped once.</summary>
    public static IEnumerable<string> Ids(Func<XmlCase, bool> wanted) =>
        string.IsNullOrEmpty(Folder) ? ["the suite is not installed"] : Cases.Value.Values.Where(wanted).Select(test => test.Id);

    public static IReadOnlyDictionary<string, XmlCase> RequireAll()
    {
        if (string.IsNullOrEmpty(Folder))
        {
            Assert.Inconclusive(HowToGet);
        }

        return Cases.Value;
    }

    private static Dictionary<string, XmlCase> Read()
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = XmlResolver.FileSystemResolver };
        using var reader = XmlReader.Create(Path.Combine(Path.GetFullPath(Folder), "xmlconf.xml"), settings);
        return XDocument.Load(reader, LoadOptions.SetBaseUri).Descendants("TEST")
            .Where(test => (string)test.Attribute("TYPE") != "error" && ((string)test.Attribute("EDITION") ?? "5").Contains('5'))
            .Select(ToCase)
            .ToDictionary(test => test.Id);
    }

    // Files are found beside the part of the manifest that lists them. The manifest's xml:base says the same, but wrongly for one part.
    private static XmlCase ToCase(XElement test)
    {
        string Locate(string attribute)
        {
            string file = (string)test.Attribute(attribute);
            string beside = file is null ? null : new Uri(new Uri(test.BaseUri), file).LocalPath;
            string byBase = Path.Combine([Folder, .. test.Ancestors().Reverse().Select(group => (string)group.Attribute(XNamespace.Xml + "base") ?? string.Empty), file ?? string.Empty]);
            return file is not null && File.Exists(byBase) ? byBase : beside;
        }

        string description = string.Join(' ', test.Value.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));
        return new XmlCase((string)test.Attribute("ID"), (string)test.Attribute("TYPE"), Locate("URI"), Locate("OUTPUT"), (string)test.Attribute("NAMESPACE") != "no", description);
    }
}
