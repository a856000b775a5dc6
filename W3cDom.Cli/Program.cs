using W3cDom.Cli;

using Stream input = Console.OpenStandardInput();
using Stream output = new OutputStream(Console.OpenStandardOutput(), descriptor: 1);
using Stream error = new OutputStream(Console.OpenStandardError(), descriptor: 2);

// Progress would overwrite a document that is being typed.
bool watched = !Console.IsErrorRedirected && (Console.IsInputRedirected || !args.Contains("-"));
return Tool.Run(
    args,
    new Terminal(input, output, error) { ProgressClock = watched ? TimeProvider.System : null, IsOutputWatched = !Console.IsOutputRedirected });
