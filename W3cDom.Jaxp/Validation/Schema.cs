using W3cDom.Schema;

namespace W3cDom.Jaxp;

/// <summary>A compiled schema. It never changes, so any number of threads may share it.</summary>
public sealed class Schema
{
    private readonly ParserSettings settings;

    internal Schema(SchemaValidator? compiled, ParserSettings settings) => (Compiled, this.settings) = (compiled, settings);

    /// <summary>Null if each document names its own schemas.</summary>
    internal SchemaValidator? Compiled { get; }

    /// <summary>Makes a validator, with the features and properties that the factory had.</summary>
    public Validator NewValidator() => new(this, settings);

    /// <summary>The library's validator for one document.</summary>
    internal SchemaValidator ValidatorWith(SchemaOpener opener) => Compiled ?? SchemaValidator.FromSchemaLocations(opener);
}
