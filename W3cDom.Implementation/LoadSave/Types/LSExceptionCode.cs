namespace W3cDom.LoadSave;

/// <summary>The causes of an <see cref="LSException"/>, with the IDL's numbers.</summary>
public enum LSExceptionCode
{
    /// <summary>PARSE_ERR: the input could not be read.</summary>
    Parse = 81,

    /// <summary>SERIALIZE_ERR: the node could not be written.</summary>
    Serialize = 82,
}
