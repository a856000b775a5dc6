namespace W3cDom.Jaxp;

/// <summary>What a factory's transformers take from it when they are made.</summary>
internal sealed record FactorySettings(AllowedFiles Access, URIResolver? Resolver = null, int IndentNumber = 4);
