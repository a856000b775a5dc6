using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace W3cDom.Conformance.Playground;

/// <summary>Serves a folder on loopback under a sub-path, as the plainest host would.</summary>
internal sealed class StaticSite : IDisposable
{
    private const string SubPath = "/course/dom/";

    private readonly HttpListener listener = new();
    private readonly string folder;

    public StaticSite(string folder)
    {
        this.folder = folder;
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Origin = $"http://{probe.LocalEndpoint}";
        }

        listener.Prefixes.Add(Origin + "/");
        listener.Start();
        _ = ServeAsync();
    }

    public string Origin { get; }

    public string Url => Origin + SubPath;

    public ConcurrentQueue<string> Requests { get; } = [];

    /// <summary>The compiler's files are held back until this has ended.</summary>
    public Task CompilerGate { get; set; } = Task.CompletedTask;

    public void Dispose() => listener.Close();

    private async Task ServeAsync()
    {
        while (listener.IsListening)
        {
            _ = AnswerAsync(await listener.GetContextAsync());
        }
    }

    private async Task AnswerAsync(HttpListenerContext context)
    {
        using HttpListenerResponse response = context.Response;
        string path = context.Request.Url.AbsolutePath;
        Requests.Enqueue(path);
        string file = path == SubPath ? "index.html" : path.StartsWith(SubPath, StringComparison.Ordinal) ? path[SubPath.Length..] : string.Empty;
        if (!File.Exists(Path.Join(folder, file)))
        {
            response.StatusCode = 404;
            return;
        }

        await (file.Contains("CodeAnalysis", StringComparison.Ordinal) ? CompilerGate : Task.CompletedTask);
        response.ContentType = Path.GetExtension(file) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".js" => "text/javascript",
            ".wasm" => "application/wasm",
            _ => "application/octet-stream",
        };
        await response.OutputStream.WriteAsync(await File.ReadAllBytesAsync(Path.Join(folder, file)));
    }
}
