namespace W3cDom.Jaxp;

/// <summary>A name with a namespace. Its prefix does not count when names are compared.</summary>
public sealed class QName : IEquatable<QName>
{
    /// <summary>Makes a name in no namespace.</summary>
    public QName(string localPart)
        : this(null, localPart)
    {
    }

    /// <summary>Makes a name. A null namespace is none.</summary>
    public QName(string? namespaceURI, string localPart, string prefix = "")
    {
        ArgumentNullException.ThrowIfNull(localPart);
        ArgumentNullException.ThrowIfNull(prefix);
        NamespaceURI = namespaceURI ?? string.Empty;
        LocalPart = localPart;
        Prefix = prefix;
    }

    /// <summary>The namespace; empty for none.</summary>
    public string NamespaceURI { get; }

    /// <summary>The name without its prefix.</summary>
    public string LocalPart { get; }

    /// <summary>The prefix; empty for none.</summary>
    public string Prefix { get; }

    /// <summary>Reads what <see cref="ToString"/> gives.</summary>
    public static QName ValueOf(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (!text.StartsWith('{'))
        {
            return new QName(text);
        }

        int close = text.IndexOf('}', StringComparison.Ordinal);
        return close > 1
            ? new QName(text[1..close], text[(close + 1)..])
            : throw new ArgumentException($"\"{text}\" is neither {{namespace}}name nor a name alone.", nameof(text));
    }

    /// <inheritdoc/>
    public bool Equals(QName? other) => other is not null && LocalPart == other.LocalPart && NamespaceURI == other.NamespaceURI;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as QName);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(NamespaceURI, LocalPart);

    /// <summary><c>{namespace}name</c>, or the name alone if it has no namespace.</summary>
    public override string ToString() => NamespaceURI.Length == 0 ? LocalPart : $"{{{NamespaceURI}}}{LocalPart}";
}
