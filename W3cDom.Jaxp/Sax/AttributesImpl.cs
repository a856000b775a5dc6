namespace W3cDom.Jaxp;

/// <summary>Attributes that can be changed.</summary>
public class AttributesImpl : Attributes
{
    private List<Entry> entries = [];

    /// <summary>Makes an empty list.</summary>
    public AttributesImpl()
    {
    }

    /// <summary>Makes a copy, which outlasts the event.</summary>
    public AttributesImpl(Attributes attributes) => SetAttributes(attributes);

    /// <inheritdoc/>
    public int Length => entries.Count;

    /// <inheritdoc/>
    public string? GetURI(int index) => At(index)?.Uri;

    /// <inheritdoc/>
    public string? GetLocalName(int index) => At(index)?.LocalName;

    /// <inheritdoc/>
    public string? GetQName(int index) => At(index)?.QName;

    /// <inheritdoc/>
    public string? GetType(int index) => At(index)?.Type;

    /// <inheritdoc/>
    public string? GetValue(int index) => At(index)?.Value;

    /// <inheritdoc/>
    public int GetIndex(string qName) => entries.FindIndex(entry => entry.QName == qName);

    /// <inheritdoc/>
    public int GetIndex(string uri, string localName) => entries.FindIndex(entry => entry.Uri == uri && entry.LocalName == localName);

    /// <inheritdoc/>
    public string? GetType(string qName) => GetType(GetIndex(qName));

    /// <inheritdoc/>
    public string? GetType(string uri, string localName) => GetType(GetIndex(uri, localName));

    /// <inheritdoc/>
    public string? GetValue(string qName) => GetValue(GetIndex(qName));

    /// <inheritdoc/>
    public string? GetValue(string uri, string localName) => GetValue(GetIndex(uri, localName));

    /// <summary>Adds one at the end, without looking for its name.</summary>
    public void AddAttribute(string uri, string localName, string qName, string type, string value) =>
        entries.Add(new Entry(uri, localName, qName, type, value));

    /// <summary>Replaces one.</summary>
    public void SetAttribute(int index, string uri, string localName, string qName, string type, string value) =>
        entries[index] = new Entry(uri, localName, qName, type, value);

    /// <summary>Changes a value.</summary>
    public void SetValue(int index, string value) => entries[index] = entries[index] with { Value = value };

    /// <summary>Changes a namespace.</summary>
    public void SetURI(int index, string uri) => entries[index] = entries[index] with { Uri = uri };

    /// <summary>Changes a local name.</summary>
    public void SetLocalName(int index, string localName) => entries[index] = entries[index] with { LocalName = localName };

    /// <summary>Changes a name as it is written.</summary>
    public void SetQName(int index, string qName) => entries[index] = entries[index] with { QName = qName };

    /// <summary>Changes a type.</summary>
    public void SetType(int index, string type) => entries[index] = entries[index] with { Type = type };

    /// <summary>Removes one.</summary>
    public void RemoveAttribute(int index) => entries.RemoveAt(index);

    /// <summary>Removes all.</summary>
    public void Clear() => entries.Clear();

    /// <summary>Replaces all by copies of others.</summary>
    public void SetAttributes(Attributes attributes)
    {
        ArgumentNullException.ThrowIfNull(attributes);
        entries = [.. Enumerable.Range(0, attributes.Length).Select(index => EntryOf(attributes, index))];
    }

    private static Entry EntryOf(Attributes from, int index) =>
        new(from.GetURI(index), from.GetLocalName(index), from.GetQName(index), from.GetType(index), from.GetValue(index));

    private Entry? At(int index) => index >= 0 && index < entries.Count ? entries[index] : null;

    private readonly record struct Entry(string? Uri, string? LocalName, string? QName, string? Type, string? Value);
}
