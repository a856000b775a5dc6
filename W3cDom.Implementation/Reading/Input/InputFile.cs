using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>Opens a document that is named by its path.</summary>
internal static class InputFile
{
    public static FileStream Open(string path, FileOptions mode)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (path.AsSpan().TrimStart() is ['<', ..] && !File.Exists(path))
        {
            throw new FileNotFoundException("The path of a file was expected, but this looks like XML. Use DOMParser.Parse for text.");
        }

        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 0, mode | FileOptions.SequentialScan);
    }

    /// <summary>The options with the file as the base URI, unless they have one.</summary>
    public static ParseOptions WithBase(ParseOptions? options, string path) =>
        options?.BaseUri is null ? (options ?? ParseOptions.Default) with { BaseUri = UriReference.OfFile(path) } : options;
}
