using PuppeteerSharp;

namespace W3cDom.Conformance.Playground;

/// <summary>What a learner does on the page, and sees there.</summary>
internal sealed class Learner(IPage page)
{
    private static readonly WaitForFunctionOptions Patience = new() { Timeout = 120_000, PollingInterval = 50 };

    public IPage Page => page;

    public static string Link(string xml, string code) => $"#xml={Uri.EscapeDataString(xml)}&code={Uri.EscapeDataString(code)}";

    public async Task OpenAsync(string url)
    {
        await page.GoToAsync(url);
        await page.WaitForFunctionAsync("() => !document.getElementById('run').disabled", Patience);
    }

    /// <summary>Goes to another fragment of the page that is open.</summary>
    public Task FollowAsync(string fragment) => page.EvaluateFunctionAsync(
        "to => location.hash === to || new Promise(done => { addEventListener('hashchange', done, { once: true }); location.hash = to; })",
        fragment);

    public async Task RunAsync(string button = "#run")
    {
        await page.ClickAsync(button);
        await page.WaitForFunctionAsync("() => !document.getElementById('run').disabled", Patience);
    }

    public async Task RunAsync(string xml, string code, string button = "#run")
    {
        await FollowAsync(Link(xml, code));
        await RunAsync(button);
    }

    public async Task<string> ForwardAsync(int steps = 1)
    {
        for (int i = 0; i < steps; i++)
        {
            await page.ClickAsync("#forward");
        }

        return await TextAsync("status");
    }

    public Task<string> TextAsync(string id) => page.EvaluateFunctionAsync<string>("id => document.getElementById(id).textContent", id);

    public async Task SeesAsync(string id, string text)
    {
        try
        {
            await page.WaitForFunctionAsync("(id, text) => document.getElementById(id).textContent.includes(text)", Patience, id, text);
        }
        catch (WaitTaskTimeoutException)
        {
            Assert.Contains(text, await TextAsync(id));
        }
    }

    public Task<string> CodeAsync() => page.EvaluateExpressionAsync<string>("monaco.editor.getModels()[1].getValue()");
}
