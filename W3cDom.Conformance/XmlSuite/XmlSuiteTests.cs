using W3cDom.Conformance.Reading;

namespace W3cDom.Conformance.XmlSuite;

/// <summary>The W3C XML Conformance Suite. Each test is a row, named by its id.</summary>
[TestClass]
public class XmlSuiteTests
{
    public static IEnumerable<string> All => XmlManifest.Ids(_ => true);

    public static IEnumerable<string> WellFormed => XmlManifest.Ids(test => test.Type != "not-wf");

    public static IEnumerable<string> WithOutput => XmlManifest.Ids(test => test.OutputPath is not null);

    [TestMethod]
    public void TheSuiteIsComplete()
    {
        IEnumerable<XmlCase> tests = XmlManifest.RequireAll().Values;
        Assert.AreEqual((812, 242, 1186), (tests.Count(test => test.Type == "valid"), tests.Count(test => test.Type == "invalid"), tests.Count(test => test.Type == "not-wf")));
        Assert.AreEqual(424, tests.Count(test => test.OutputPath is not null));
    }

    [TestMethod]
    [DynamicData(nameof(All))]
    public void WellFormedness(string id)
    {
        XmlCase test = XmlManifest.RequireAll()[id];
        if (test.Type == "not-wf")
        {
            Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Load(test.Path, test.Options), test.ToString());
        }
        else
        {
            Assert.IsNotNull(DOMParser.Load(test.Path, test.Options).DocumentElement, test.ToString());
        }
    }

    [TestMethod]
    [DynamicData(nameof(WellFormed))]
    public void Validation(string id)
    {
        XmlCase test = XmlManifest.RequireAll()[id];
        ParseOptions options = test.Options with { Validate = true };
        if (test.Type == "invalid")
        {
            Assert.ThrowsExactly<XmlValidationException>(() => DOMParser.Load(test.Path, options), test.ToString());
        }
        else
        {
            Assert.IsEmpty(DOMParser.Load(test.Path, options).Diagnostics, test.ToString());
        }
    }

    [TestMethod]
    [DynamicData(nameof(WithOutput))]
    public void Output(string id)
    {
        XmlCase test = XmlManifest.RequireAll()[id];
        string expected = File.ReadAllText(test.OutputPath);
        foreach (bool expand in new[] { true, false })
        {
            Assert.AreEqual(expected, ClarkForm.Of(DOMParser.Load(test.Path, test.Options with { ExpandEntityReferences = expand })), test.ToString());
        }
    }

    [TestMethod]
    [DynamicData(nameof(WellFormed))]
    public void SurvivesSaveAndReload(string id)
    {
        XmlCase test = XmlManifest.RequireAll()[id];
        foreach (bool expand in new[] { true, false })
        {
            ParseOptions options = test.Options with { ExpandEntityReferences = expand, BaseUri = new Uri(test.Path).AbsoluteUri };
            IDocument document = DOMParser.Load(test.Path, options);
            using var saved = new MemoryStream();
            DOMSerializer.Save(document, saved);
            CollectionAssert.AreEqual(NodeEvents.Of(document), NodeEvents.Of(DOMParser.Parse(saved.ToArray(), options)), test.ToString());
        }
    }

    [TestMethod]
    [DynamicData(nameof(All))]
    public void ThePullReaderAgreesByteByByte(string id)
    {
        XmlCase test = XmlManifest.RequireAll()[id];
        ParseOptions options = test.Options with { BaseUri = new Uri(test.Path).AbsoluteUri, KeepPositions = true };
        byte[] bytes = File.ReadAllBytes(test.Path);
        Assert.AreEqual(Outcome(() => NodeEvents.Of(DOMParser.Parse(bytes, options), places: true)), Outcome(() => NodeEvents.Read(bytes, 1, options, places: true)), test.ToString());

        static string Outcome(Func<List<string>> read)
        {
            try
            {
                return string.Join('\n', read());
            }
            catch (XmlParseException error)
            {
                return error.Message;
            }
        }
    }
}
