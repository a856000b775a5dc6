namespace W3cDom.Jaxp;

/// <summary>Lets a lambda stand for a <see cref="URIResolver"/>, as it can in Java.</summary>
internal sealed class LambdaURIResolver(Func<string, string?, Source?> resolver) : URIResolver
{
    public Source? Resolve(string href, string? baseUri) => resolver(href, baseUri);
}
