namespace W3cDom.Jaxp;

/// <summary>A reader's events as a source.</summary>
public class SAXSource : Source
{
    /// <summary>The name by which a factory says that it takes this class.</summary>
    public const string FEATURE = "http://javax.xml.transform.sax.SAXSource/feature";

    /// <summary>Makes an empty one.</summary>
    public SAXSource()
    {
    }

    /// <summary>Has the usual parser read the input.</summary>
    public SAXSource(InputSource? inputSource) => InputSource = inputSource;

    /// <summary>Has a given reader read the input.</summary>
    public SAXSource(XMLReader? reader, InputSource? inputSource)
    {
        XMLReader = reader;
        InputSource = inputSource;
    }

    /// <summary>The system identifier of <see cref="InputSource"/>.</summary>
    public string? SystemId
    {
        get => InputSource?.SystemId;
        set => (InputSource ??= new InputSource()).SystemId = value;
    }

    /// <summary>The reader; null for the usual one.</summary>
    public XMLReader? XMLReader { get; set; }

    /// <summary>What it reads.</summary>
    public InputSource? InputSource { get; set; }

    /// <summary>Sets <see cref="XMLReader"/>.</summary>
    public void SetXMLReader(XMLReader? reader) => XMLReader = reader;

    /// <summary>Sets <see cref="InputSource"/>.</summary>
    public void SetInputSource(InputSource? inputSource) => InputSource = inputSource;

    /// <summary>Sets <see cref="SystemId"/>.</summary>
    public void SetSystemId(string? systemId) => SystemId = systemId;

    /// <summary>The input of a SAX or stream source; null for any other.</summary>
    public static InputSource? SourceToInputSource(Source? source) => source switch
    {
        SAXSource events => events.InputSource,
        StreamSource markup => new InputSource(markup.SystemId)
        {
            ByteStream = markup.InputStream,
            CharacterStream = markup.Reader,
            PublicId = markup.PublicId,
        },
        _ => null,
    };
}
