using System.IO.Compression;
using PuppeteerSharp;
using W3cDom.Conformance.Docs;

namespace W3cDom.Conformance.Playground;

/// <summary>The published site, in a real browser. The tests share one page, as starting .NET in it takes seconds.</summary>
[TestClass]
[DoNotParallelize]
public sealed class PlaygroundTests
{
    private static readonly string Folder = Environment.GetEnvironmentVariable("W3CDOM_PLAYGROUND");
    private static readonly string Chromium = Environment.GetEnvironmentVariable("W3CDOM_CHROMIUM");

    private static StaticSite site;
    private static IBrowser browser;
    private static Learner learner;

    public static IEnumerable<(string Lesson, int Number)> Exercises =>
        from page in Repository.Manual
        where page.StartsWith("docs/lessons/", StringComparison.Ordinal)
        from number in Enumerable.Range(1, MarkdownPage.Load(page).Blocks.Count(block => block.IsCSharp))
        select (Path.GetFileNameWithoutExtension(page), number);

    [ClassCleanup]
    public static void CloseBrowser()
    {
        browser?.Dispose();
        site?.Dispose();
    }

    [TestInitialize]
    public async Task OpenPage()
    {
        if (string.IsNullOrEmpty(Folder) || string.IsNullOrEmpty(Chromium))
        {
            Assert.Inconclusive("Set W3CDOM_PLAYGROUND and W3CDOM_CHROMIUM to run this test.");
        }

        site ??= new StaticSite(Folder);
        browser ??= await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Chromium,
            Args = ["--no-sandbox", "--disable-gpu", "--disable-background-networking"],
            DefaultViewport = new ViewPortOptions { Width = 1366, Height = 768 },
        });
        learner ??= await NewLearnerAsync(site.Url);
    }

    [TestMethod]
    [DynamicData(nameof(Exercises))]
    public async Task ALessonGivesItsDocumentedOutput(string lesson, int number)
    {
        var page = MarkdownPage.Load($"docs/lessons/{lesson}.md");
        await learner.FollowAsync($"#lesson={lesson}-{number}");
        Assert.IsNotEmpty(await learner.TextAsync("question"));
        Assert.IsNotNull(await learner.Page.QuerySelectorAsync("#explanation[hidden]"));

        await learner.RunAsync();
        Assert.IsEmpty(await learner.TextAsync("problems"));
        Assert.AreEqual(page.OutputOf(page.Blocks.Where(block => block.IsCSharp).ElementAt(number - 1)), await learner.TextAsync("output"));
        Assert.IsNull(await learner.Page.QuerySelectorAsync("#explanation[hidden]"));
    }

    [TestMethod]
    public async Task EachStepOfALoopShowsWhatItDid()
    {
        const string Code = """
            IElement r = doc.DocumentElement!;
            INodeList live = r.ChildNodes;
            r.AppendChild(live[0]);
            for (int i = 0; i < 2; i++)
                r.RemoveChild(live[0]);
            r.SetAttribute("k", "2");
            r.AppendChild(doc.CreateElement("n"));
            Console.Write(live.Length);
            """;
        await learner.RunAsync("<r k='1'><a/><b/><c/></r>", Code, "#start");
        Assert.EndsWith("line 3. Element a is moved.", await learner.ForwardAsync(3));
        Assert.Contains("[2] Element a", await learner.TextAsync("variables"));
        Assert.EndsWith("line 5. Element b is removed.", await learner.ForwardAsync(2));
        Assert.Contains("Detached, owned by Document 1Element b − removed", await learner.TextAsync("trees"));
        Assert.EndsWith("line 5. Element c is removed.", await learner.ForwardAsync(2));
        Assert.EndsWith("line 6. Attribute k is changed.", await learner.ForwardAsync());
        Assert.EndsWith("line 7. Element n is added.", await learner.ForwardAsync());
        await learner.ForwardAsync();
        Assert.AreEqual("2", await learner.TextAsync("output"));

        await learner.Page.ClickAsync("#back");
        Assert.IsEmpty(await learner.TextAsync("output"));
    }

    [TestMethod]
    public async Task RangesAndIteratorsAreShownWithoutBeingMoved()
    {
        const string Code = """
            using W3cDom.Ranges; using W3cDom.Traversal;
            var range = doc.CreateRange();
            range.SelectNodeContents(doc.DocumentElement!);
            var all = doc.CreateNodeIterator(doc.DocumentElement!);
            all.NextNode();
            Console.Write(all.NextNode()!.NodeName);
            """;
        await learner.RunAsync("<r><a/><b/></r>", Code);
        Assert.AreEqual("a", await learner.TextAsync("output"));
        Assert.Contains("Element r ← range starts at 0 ← range ends at 2 Element a ← all stands after", await learner.TextAsync("trees"));
    }

    [TestMethod]
    [DataRow("int x; if (args.Length > 0) x = 1; else if (false) x = 3; else x = 2; Console.Write(x);", "2")]
    [DataRow("Span<int> s = stackalloc int[1]; s[0] = 4; switch (s[0]) { case 4: var y = 1; Console.Write(y); break; default: break; }", "1")]
    [DataRow("int n = 0; again: n++; if (n < 3) goto again; do n++; while (n < 5); Console.Write(n); return 0;", "5")]
    [DataRow("foreach (var (k, v) in P.All(2)) Console.Write(k + v); class P { public static IEnumerable<(int, int)> All(int @in) { yield return (@in, 1); } }", "3")]
    [DataRow("class P { static void Main() { int a = 1; Twice(ref a); Console.Write(a); } static void Twice(ref int b) { b *= 2; } }", "2")]
    [DataRow("Func<int, int> f = x => { var d = x * 2; return d; }; try { throw new IOException(); } catch (IOException e) { Console.Write(f(3)); }", "6")]
    public async Task SteppingChangesNoProgram(string code, string output)
    {
        await learner.RunAsync("<r/>", code);
        Assert.AreEqual((string.Empty, output), (await learner.TextAsync("problems"), await learner.TextAsync("output")));
    }

    [TestMethod]
    public async Task ADomExceptionStopsAtItsLine()
    {
        await learner.RunAsync("<r/>", "Console.Write(1);\nLoop(doc.DocumentElement!);\nvoid Loop(INode n)\n{\n  n.AppendChild(n);\n}");
        Assert.StartsWith("DOMException, code 3, line 5: HIERARCHY_REQUEST_ERR", await learner.TextAsync("problems"));
        Assert.IsNotNull(await learner.Page.QuerySelectorAsync("#problems a[href^='https://www.w3.org/TR/']"));
        Assert.AreEqual("1", await learner.TextAsync("output"));
    }

    [TestMethod]
    public async Task ErrorsShowAtTheirPlaceWithoutARun()
    {
        await learner.FollowAsync(Learner.Link("<r>\n<a></r>", "int i = 0;\ndoc.Nothing();"));
        await learner.SeesAsync("problems", "Compiler error CS1061, line 2, column 5");
        Assert.Contains("XML error, line 2, column 4", await learner.TextAsync("problems"));
        Assert.AreEqual(2, await learner.Page.EvaluateExpressionAsync<int>("monaco.editor.getModelMarkers({}).length"));
    }

    [TestMethod]
    [DataRow("while (true) { }", "Does this loop ever end?")]
    [DataRow("F(); void F() { F(); }", "Does this recursion ever end?")]
    public async Task AnEndlessProgramIsStopped(string code, string message)
    {
        await learner.RunAsync("<r/>", code);
        Assert.Contains(message, await learner.TextAsync("problems"));
    }

    [TestMethod]
    public async Task StopEndsWhatNoStatementCanAndTheWorkIsKept()
    {
        const string Code = "Console.Write(Enumerable.InfiniteSequence(0, 0).Any(n => n > 0));";
        await learner.FollowAsync(Learner.Link("<r/>", Code));
        await learner.Page.ClickAsync("#run");
        await learner.Page.ClickAsync("#stop");
        await learner.SeesAsync("problems", "You stopped the program.");
        Assert.AreEqual(Code, await learner.CodeAsync());

        await learner.RunAsync("<r/>", "Console.Write(7);");
        Assert.AreEqual("7", await learner.TextAsync("output"));
    }

    [TestMethod]
    public async Task AHugeDocumentIsCutOffOrRefused()
    {
        await learner.FollowAsync(Learner.Link($"<r>{string.Concat(Enumerable.Repeat("<a/>", 5000))}</r>", string.Empty));
        await learner.SeesAsync("trees", "only the first 300 nodes");

        IEnumerable<string> entities = Enumerable.Range(1, 30).Select(i => $"<!ENTITY e{i} '&e{i - 1};&e{i - 1};'>");
        await learner.FollowAsync(Learner.Link($"<!DOCTYPE r [<!ENTITY e0 '{new string('x', 9999)}'>{string.Concat(entities)}]><r>&e30;</r>", string.Empty));
        await learner.SeesAsync("problems", "XML error");
    }

    [TestMethod]
    public async Task ANodeIsPickedByKeyboard()
    {
        await learner.FollowAsync(Learner.Link("<r><a/><p:b xmlns:p='u'/></r>", string.Empty));
        await learner.SeesAsync("trees", "p:b");
        await learner.Page.FocusAsync("#trees .row");
        await learner.Page.Keyboard.PressAsync("End");
        await learner.Page.Keyboard.PressAsync("ArrowUp");
        string picked = await learner.TextAsync("picked");
        Assert.StartsWith("doc.ChildNodes[0].ChildNodes[1]NodeTypeElement (1)", picked);
        Assert.Contains("PreviousSiblingElement a", picked);
    }

    [TestMethod]
    public async Task ALinkCarriesTheWorkAndRunsNothingAndTextStaysText()
    {
        const string Code = "Console.Write(\"<img src=x> & é+%\");";
        await learner.FollowAsync(Learner.Link("<r>&lt;img src=x></r>", Code));
        await learner.Page.ClickAsync("#share");
        await learner.SeesAsync("status", "It carries your XML and code.");

        Learner friend = await NewLearnerAsync(await learner.Page.EvaluateExpressionAsync<string>("location.href"));
        await friend.SeesAsync("trees", "Text \"<img src=x>\"");
        Assert.Contains("Nothing runs until you press Run.", await friend.TextAsync("status"));
        Assert.IsEmpty(await friend.TextAsync("output"));

        await friend.RunAsync();
        Assert.AreEqual("<img src=x> & é+%", await friend.TextAsync("output"));
        Assert.IsNull(await friend.Page.QuerySelectorAsync("#right img"));
        await friend.Page.CloseAsync();
    }

    [TestMethod]
    public async Task TheTreeFollowsTypingBeforeTheCompilerHasArrivedAndOutlastsAReload()
    {
        var arrival = new TaskCompletionSource();
        using var slow = new StaticSite(Folder) { CompilerGate = arrival.Task };
        Learner early = await NewLearnerAsync(slow.Url + Learner.Link(string.Empty, string.Empty));
        await early.Page.ClickAsync("#xml");
        await early.Page.Keyboard.TypeAsync("<typed/>");
        await early.SeesAsync("trees", "Element typed");
        Assert.Contains("compiler", await early.TextAsync("loading"));

        arrival.SetResult();
        await early.Page.ReloadAsync();
        await early.SeesAsync("trees", "Element typed");
        await early.Page.CloseAsync();
    }

    [TestMethod]
    public async Task ThePolicyKeepsThePageAndItsWorkerFromOtherSites()
    {
        using var other = new StaticSite(Folder);
        const string Fetch = "url => fetch(url, { mode: 'no-cors' }).then(() => 'fetched', () => 'refused')";
        Assert.AreEqual("refused", await learner.Page.EvaluateFunctionAsync<string>(Fetch, other.Url));
        Assert.IsNotEmpty(learner.Page.Workers);
        foreach (WebWorker worker in learner.Page.Workers)
        {
            Assert.AreEqual("refused", await worker.EvaluateFunctionAsync<string>(Fetch, other.Url));
        }

        Assert.IsEmpty(other.Requests);
    }

    [TestMethod]
    public void TheSiteIsAtMostTwelveMegabytesGzipped()
    {
        static long Gzipped(string path)
        {
            using var packed = new MemoryStream();
            using (var gzip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
            {
                gzip.Write(File.ReadAllBytes(path));
            }

            return packed.Length;
        }

        Assert.IsLessThanOrEqualTo(12_000_000, Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Sum(Gzipped));
    }

    private static async Task<Learner> NewLearnerAsync(string url)
    {
        var opened = new Learner(await browser.NewPageAsync());
        await opened.OpenAsync(url);
        return opened;
    }
}
