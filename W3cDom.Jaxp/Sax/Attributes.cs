namespace W3cDom.Jaxp;

/// <summary>The attributes of a start tag. A name or an index that is not there gives null.</summary>
public interface Attributes
{
    /// <summary>How many there are.</summary>
    int Length { get; }

    /// <summary>The namespace at an index; empty for none.</summary>
    string? GetURI(int index);

    /// <summary>The local name at an index; empty if namespaces are not read.</summary>
    string? GetLocalName(int index);

    /// <summary>The name at an index, as it is written.</summary>
    string? GetQName(int index);

    /// <summary>The type at an index, such as <c>CDATA</c> or <c>ID</c>.</summary>
    string? GetType(int index);

    /// <summary>The value at an index.</summary>
    string? GetValue(int index);

    /// <summary>The index of a name as it is written, or -1.</summary>
    int GetIndex(string qName);

    /// <summary>The index of a name in a namespace, or -1.</summary>
    int GetIndex(string uri, string localName);

    /// <summary>The type for a name as it is written.</summary>
    string? GetType(string qName);

    /// <summary>The type for a name in a namespace.</summary>
    string? GetType(string uri, string localName);

    /// <summary>The value for a name as it is written.</summary>
    string? GetValue(string qName);

    /// <summary>The value for a name in a namespace.</summary>
    string? GetValue(string uri, string localName);
}
