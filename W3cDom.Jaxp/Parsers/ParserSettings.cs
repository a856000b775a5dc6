using System.Collections.Immutable;
using System.Globalization;

namespace W3cDom.Jaxp;

/// <summary>The features and properties that a program has chosen. A parser keeps those that its factory had when it was made.</summary>
internal sealed record ParserSettings
{
    public const string SchemaLanguage = "http://java.sun.com/xml/jaxp/properties/schemaLanguage";
    public const string SchemaSource = "http://java.sun.com/xml/jaxp/properties/schemaSource";

    private const string LimitPrefix = "jdk.xml.";
    private const string OldLimitPrefix = "http://www.oracle.com/xml/jaxp/properties/";
    private const string DepthLimit = LimitPrefix + "maxElementDepth";
    private const string AttributeLimit = LimitPrefix + "elementAttributeLimit";
    private const string NameLimit = LimitPrefix + "maxXMLNameLimit";
    private const string EntitySizeLimit = LimitPrefix + "totalEntitySizeLimit";

    private static readonly ParseOptions Secure = new();

    public static ParserSettings NamespaceAware { get; } = new ParserSettings().WithFeature(Features.Namespaces, true);

    private ImmutableDictionary<string, bool> ChosenFeatures { get; init; } = ImmutableDictionary<string, bool>.Empty;

    private ImmutableDictionary<string, object?> Properties { get; init; } = ImmutableDictionary<string, object?>.Empty;

    /// <summary>The schema that was set on a factory.</summary>
    public Schema? Schema { get; init; }

    /// <summary>The schemas that the schemaSource property names.</summary>
    public NamedSchemas? NamedSchemas => (NamedSchemas?)Properties.GetValueOrDefault(SchemaSource);

    /// <summary>Whether validation is on, and is to be against XML Schema in place of the DTD.</summary>
    public bool ValidatesBySchemaLanguage => Validates && (HasSchemaLanguage || this[Features.SchemaValidation]);

    private bool Validates => this[Features.Validation] || this[Features.DynamicValidation];

    private bool HasSchemaLanguage => Properties.GetValueOrDefault(SchemaLanguage) is not null;

    public bool this[string feature] => Chosen(feature) ?? Features.DefaultOf(feature);

    /// <summary>The value that the program gave a feature; null if it gave none.</summary>
    public bool? Chosen(string feature) => ChosenFeatures.TryGetValue(feature, out bool value) ? value : null;

    /// <inheritdoc cref="Features.Require" path="/exception"/>
    public ParserSettings WithFeature(string name, bool value)
    {
        Features.Require(name, value);
        return this with { ChosenFeatures = ChosenFeatures.SetItem(name, value) };
    }

    /// <summary>For SetXIncludeAware, which has an exception of its own in Java.</summary>
    public ParserSettings WithXInclude(bool state) =>
        state ? throw new NotSupportedException("XInclude is not offered.") : WithFeature(Features.XInclude, state);

    /// <exception cref="SAXNotRecognizedException">There is no such property.</exception>
    /// <exception cref="SAXNotSupportedException">The value cannot be honoured.</exception>
    public ParserSettings WithProperty(string name, object? value)
    {
        string key = KeyOf(name);
        object? accepted = key switch
        {
            XMLConstants.ACCESS_EXTERNAL_DTD or XMLConstants.ACCESS_EXTERNAL_SCHEMA =>
                value as string ?? throw Unsupported(name, "a list of protocols, such as \"\" or \"file\""),
            SchemaLanguage =>
                value is null or XMLConstants.W3C_XML_SCHEMA_NS_URI ? value : throw Unsupported(name, "the namespace of XML Schema"),
            SchemaSource => value is null ? null : new NamedSchemas(value),
            _ => LimitOf(name, value),
        };
        return this with { Properties = Properties.SetItem(key, accepted) };
    }

    /// <exception cref="SAXNotRecognizedException">There is no such property.</exception>
    public object? GetProperty(string name)
    {
        string key = KeyOf(name);
        return key switch
        {
            XMLConstants.ACCESS_EXTERNAL_DTD or XMLConstants.ACCESS_EXTERNAL_SCHEMA => AccessOf(key).Protocols ?? string.Empty,
            SchemaSource => NamedSchemas?.Value,
            _ => Properties.GetValueOrDefault(key),
        };
    }

    /// <summary>Why the settings for XML Schema cannot all be honoured; null if they can.</summary>
    public string? SchemaConflict()
    {
        bool usesSchema = Schema is not null || ValidatesBySchemaLanguage;
        return Schema is not null && (HasSchemaLanguage || NamedSchemas is not null)
            ? "A Schema and the properties schemaLanguage and schemaSource exclude each other."
            : NamedSchemas is not null && Validates && !ValidatesBySchemaLanguage ? "The property schemaSource needs schemaLanguage."
            : usesSchema && !this[Features.IgnorableWhitespace] ? "Element content whitespace is known only from a DTD, not from a schema."
            : null;
    }

    /// <summary>The settings for reading a schema itself.</summary>
    public ParserSettings ForSchemas() => (this with { Schema = null })
        .WithFeature(Features.Namespaces, true)
        .WithFeature(Features.Validation, false)
        .WithFeature(Features.DynamicValidation, false);

    /// <summary>What one of the ACCESS_EXTERNAL properties allows. As in Java, asking for secure processing forbids all.</summary>
    public ExternalAccess AccessOf(string property)
    {
        string? implied = Chosen(Features.SecureProcessing) == true ? string.Empty : null;
        return new ExternalAccess(property, (string?)Properties.GetValueOrDefault(property) ?? implied);
    }

    /// <summary>The options that do not depend on the input, and that a tree and a stream of events share.</summary>
    public ParseOptions ToOptions() => new()
    {
        NamespaceAware = this[Features.Namespaces],
        RefuseDoctype = this[Features.DisallowDoctype],
        Validate = Validates && !ValidatesBySchemaLanguage,
        MaxDepth = int.CreateSaturating(Limit(DepthLimit, Secure.MaxDepth)),
        MaxAttributes = int.CreateSaturating(Limit(AttributeLimit, Secure.MaxAttributes)),
        MaxNameLength = int.CreateSaturating(Limit(NameLimit, Secure.MaxNameLength)),
        MaxEntityExpansion = Limit(EntitySizeLimit, Secure.MaxEntityExpansion),
        MaxEntityExpansionRatio = this[Features.SecureProcessing] ? Secure.MaxEntityExpansionRatio : int.MaxValue,
    };

    private static string KeyOf(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        string key = name.Replace(OldLimitPrefix, LimitPrefix, StringComparison.Ordinal);
        return key switch
        {
            XMLConstants.ACCESS_EXTERNAL_DTD or XMLConstants.ACCESS_EXTERNAL_SCHEMA or SchemaLanguage or SchemaSource => key,
            DepthLimit or AttributeLimit or NameLimit or EntitySizeLimit => key,
            LimitPrefix + "entityExpansionLimit" => throw new SAXNotSupportedException(
                $"The property \"{name}\" cannot be honoured: entities are limited by size, not by count. Set \"{EntitySizeLimit}\"."),
            _ => throw new SAXNotRecognizedException($"The property \"{name}\" is not known."),
        };
    }

    private static string LimitOf(string name, object? value)
    {
        string? text = Convert.ToString(value, CultureInfo.InvariantCulture);
        return long.TryParse(text, CultureInfo.InvariantCulture, out _) ? text : throw Unsupported(name, "a whole number");
    }

    private static SAXNotSupportedException Unsupported(string name, string wanted) => new($"The property \"{name}\" must be {wanted}.");

    // To Java, a limit of 0 or less is no limit.
    private long Limit(string property, long secure)
    {
        long usual = this[Features.SecureProcessing] ? secure : 0;
        long limit = Properties.GetValueOrDefault(property) is string text ? long.Parse(text, CultureInfo.InvariantCulture) : usual;
        return limit > 0 ? limit : long.MaxValue;
    }
}
