using W3cDom.Level3;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.LoadSave;

/// <summary>Core's parameters with Core's rules, and over them those that a parser or a serializer adds or holds fixed.</summary>
internal abstract class LSConfiguration : IDOMConfiguration
{
    private readonly Configuration core = new(new DocumentImpl());
    private readonly Dictionary<string, Parameter> own = new(StringComparer.OrdinalIgnoreCase);

    protected LSConfiguration() => AddFixed("ignore-unknown-character-denormalizations", true);

    public IDOMStringList ParameterNames => new StringList(core.ParameterNames.Union(own.Keys).Order(StringComparer.Ordinal));

    public Func<IDOMError, bool>? ErrorHandler => core.ErrorHandler;

    /// <summary>Core's parameters that are true.</summary>
    public Switches On => core.On;

    /// <summary>Opens the XML Schemas that a document or a schema names, during one call.</summary>
    public virtual IEntityResolver? SchemaResolver => core.SchemaResolver;

    public bool Has(Switches switches) => core.On.HasFlag(switches);

    public void SetParameter(string name, Func<IDOMError, bool>? value) => SetParameter(name, (object?)value);

    public void SetParameter(string name, object? value)
    {
        if (Find(name) is not { } parameter)
        {
            core.SetParameter(name, value ?? DefaultOfCore(name));
        }
        else if (parameter.Refusal(value) is var (code, why))
        {
            throw new DOMException(code, $"the parameter {Display.Quote(name)} {why}.");
        }
        else
        {
            parameter.Value = value ?? parameter.Default;
        }

        OnSet(name.ToLowerInvariant());
    }

    public object? GetParameter(string name) => Find(name) is { } parameter ? parameter.Value : core.GetParameter(name);

    public bool CanSetParameter(string name, object? value) =>
        Find(name) is { } parameter ? parameter.Refusal(value) is null : core.CanSetParameter(name, value);

    /// <summary>The default of one of Core's parameters, where it is not Core's own.</summary>
    protected virtual object? DefaultOfCore(string name) => null;

    /// <summary>Brings the parameters in line that depend on the one that has been set.</summary>
    protected virtual void OnSet(string name)
    {
    }

    protected Parameter AddFlag(string name, bool initial) => own[name] = new Parameter(typeof(bool), initial, IsFixed: false);

    protected void AddFixed(string name, bool value) => own[name] = new Parameter(typeof(bool), value, IsFixed: true);

    protected Parameter AddObject<T>(string name) => own[name] = new Parameter(typeof(T), null, IsFixed: false);

    private Parameter? Find(string? name) => name is null ? null : own.GetValueOrDefault(name);

    protected sealed record Parameter(Type Type, object? Default, bool IsFixed)
    {
        public object? Value { get; set; } = Default;

        public bool IsOn => Value is true;

        public (DOMExceptionCode Code, string Why)? Refusal(object? value) => value switch
        {
            null => null,
            _ when !Type.IsInstanceOfType(value) => (DOMExceptionCode.TypeMismatch, $"takes a value of the type {Type.Name}"),
            _ when IsFixed && !value.Equals(Default) => (DOMExceptionCode.NotSupported, $"can only be {(IsOn ? "true" : "false")} here"),
            _ => null,
        };
    }

    private sealed class StringList(IEnumerable<string> names) : FixedList<string>(names), IDOMStringList;
}
