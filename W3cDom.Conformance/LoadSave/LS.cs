using W3cDom.Level3;
using W3cDom.LoadSave;

namespace W3cDom.Conformance.LoadSave;

/// <summary>Short ways to the objects of Load and Save.</summary>
internal static class LS
{
    public static IDOMImplementationLS Factory { get; } = (IDOMImplementationLS)DOMImplementation.Instance.GetFeature("LS", "3.0");

    public static ILSParser Parser(params (string Name, object Value)[] parameters)
    {
        ILSParser parser = Factory.CreateLSParser(DOMImplementationLSMode.Synchronous, null);
        Array.ForEach(parameters, parameter => parser.DomConfig.SetParameter(parameter.Name, parameter.Value));
        return parser;
    }

    /// <summary>A serializer that writes no declaration, unless the parameters ask for one.</summary>
    public static ILSSerializer Serializer(params (string Name, object Value)[] parameters)
    {
        ILSSerializer serializer = Factory.CreateLSSerializer();
        serializer.DomConfig.SetParameter("xml-declaration", false);
        Array.ForEach(parameters, parameter => serializer.DomConfig.SetParameter(parameter.Name, parameter.Value));
        return serializer;
    }

    public static ILSInput Input(string text = null, byte[] bytes = null, string systemId = null)
    {
        ILSInput input = Factory.CreateLSInput();
        (input.StringData, input.ByteStream, input.SystemId) = (text, bytes is null ? null : new MemoryStream(bytes), systemId);
        return input;
    }

    /// <summary>Gives the configuration a handler, and returns the list that it fills.</summary>
    public static List<IDOMError> Watch(IDOMConfiguration configuration, bool goesOn = true)
    {
        List<IDOMError> errors = [];
        configuration.SetParameter("error-handler", error =>
        {
            errors.Add(error);
            return goesOn;
        });
        return errors;
    }
}
