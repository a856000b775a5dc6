using System.Text;
using W3cDom.Syntax;

namespace W3cDom.LoadSave;

/// <summary>Lets the parser ask an <see cref="ILSResourceResolver"/>, during one parse.</summary>
/// <param name="type">The URI of the language of what is asked for.</param>
/// <param name="allowed">Opens what the resolver leaves to the parser. Without it, that is not opened.</param>
internal sealed class Resources(ILSResourceResolver resolver, string type, IEntityResolver? allowed) : IEntityResolver
{
    // The parser knows a resource by the URI that named it. What that names in its turn starts from where it really was.
    private readonly Dictionary<string, string> redirected = [];

    public Stream? Resolve(string? publicId, string systemId, string? baseUri)
    {
        string? realBase = baseUri is null ? null : redirected.GetValueOrDefault(baseUri, baseUri);
        ILSInput? input = resolver.ResolveResource(type, null, publicId, systemId, realBase);
        string realUri = string.IsNullOrEmpty(input?.SystemId)
            ? UriReference.Resolve(realBase, systemId)
            : FileUri.Absolute(input.SystemId, input.BaseURI ?? realBase);
        redirected[UriReference.Resolve(baseUri, systemId)] = realUri;
        return input is null ? allowed?.Resolve(publicId, systemId, realBase) : Open(input, realUri);
    }

    private static Stream Open(ILSInput input, string uri)
    {
        if (input.CharacterStream is { } characters)
        {
            return AsBytes(characters);
        }

        if (input.ByteStream is null && input.StringData is { } text && (text.Length > 0 || string.IsNullOrEmpty(input.SystemId)))
        {
            return AsBytes(new StringReader(text));
        }

        if (input.ByteStream is null && string.IsNullOrEmpty(input.SystemId))
        {
            throw new IOException("The resource resolver gave an input with nothing to read.");
        }

        Encoding? encoding = string.IsNullOrEmpty(input.Encoding)
            ? null
            : XmlEncodings.Find(input.Encoding) ?? throw new IOException($"The encoding {Display.Quote(input.Encoding)} is not known.");
        Stream bytes = input.ByteStream ?? File.OpenRead(FileUri.PathOf(uri));
        return encoding is null ? bytes : AsBytes(new StreamReader(bytes, Decoding.Marking(encoding)));
    }

    // The parser takes only bytes from a resolver, and believes their declaration. So that must name the encoding that they get here.
    private static MemoryStream AsBytes(TextReader reader)
    {
        using (reader)
        {
            string text = WithEncodingName(reader.ReadToEnd().TrimStart('\uFEFF'), "UTF-8");
            return new MemoryStream(Decoding.Marking(Encoding.UTF8).GetBytes(text));
        }
    }

    private static string WithEncodingName(string text, string name)
    {
        bool isDeclared = text is ['<', '?', 'x', 'm', 'l', var after, ..] && XmlChars.IsWhitespace(after);
        string declaration = isDeclared ? text[..(text.IndexOf('>') + 1)] : string.Empty;
        int keyword = declaration.IndexOf("encoding", StringComparison.Ordinal);
        int open = keyword < 0 ? -1 : declaration.IndexOfAny(['"', '\''], keyword);
        int close = open < 0 ? -1 : declaration.IndexOf(declaration[open], open + 1);
        return close < 0 ? text : string.Concat(text.AsSpan(0, open + 1), name, text.AsSpan(close));
    }
}
