using System.Diagnostics.CodeAnalysis;
using W3cDom.Level3;
using W3cDom.Saving;

namespace W3cDom.LoadSave;

/// <summary>The settings of a serializer, and the choice of an output. Each call is a <see cref="SerializerCall"/>.</summary>
internal sealed class LSSerializer : ILSSerializer
{
    private const string DefaultNewLine = "\n";

    private readonly SerializerConfiguration configuration = new();

    public IDOMConfiguration DomConfig => configuration;

    [AllowNull]
    public string NewLine { get; set => field = value ?? DefaultNewLine; } = DefaultNewLine;

    public ILSSerializerFilter? Filter { get; set; }

    public bool Write(INode nodeArg, ILSOutput destination)
    {
        ArgumentNullException.ThrowIfNull(destination);
        Begin(nodeArg).Write(destination);
        return true;
    }

    public bool WriteToURI(INode nodeArg, string uri) => Write(nodeArg, new LSOutput { SystemId = uri });

    public string WriteToString(INode nodeArg)
    {
        using var text = new StringWriter();
        Write(nodeArg, new LSOutput { CharacterStream = text, Encoding = "UTF-16" });
        return text.ToString();
    }

    private SerializerCall Begin(INode node) => new(ForeignNodes.Own(node), configuration, Filter, NewLine);
}
