using System.Runtime.CompilerServices;
using System.Text;

namespace W3cDom.Syntax;

/// <summary>The name of an element or attribute. Its parts never change, so any number of nodes and documents can share one.</summary>
internal sealed class NodeName
{
    private readonly int length;
    private string lastAsked;
    private byte[]? utf8;
    private string? localName;

    /// <summary>Makes a Level 1 name, which has no local name, prefix or namespace.</summary>
    public NodeName(string text) => (Text, lastAsked, length) = (text, text, text.Length);

    /// <summary>Makes a Level 2 name. <paramref name="prefix"/> is the part of the text before its colon.</summary>
    public NodeName(string text, string? prefix, string? namespaceURI)
        : this(text)
    {
        Prefix = prefix;
        localName = prefix is null ? text : null;
        NamespaceURI = namespaceURI;
    }

    /// <summary>The name as it is written, with its prefix.</summary>
    public string Text { get; }

    public string? Prefix { get; }

    /// <summary>What a parser would take for the prefix, in a Level 1 name too.</summary>
    public string? WrittenPrefix => Prefix ?? (Text.IndexOf(':') is > 0 and int colon ? Text[..colon] : null);

    /// <summary>Null for a Level 1 name.</summary>
    public string? LocalName => localName ?? (Prefix is null ? null : localName = Text[(Prefix.Length + 1)..]);

    /// <summary>Null, never "", for no namespace.</summary>
    public string? NamespaceURI { get; }

    /// <summary>What the NS methods find an attribute by. A Level 1 name answers to its whole text, in no namespace.</summary>
    public (string? NamespaceURI, string LocalName) Expanded => (NamespaceURI, LocalName ?? Text);

    /// <summary><see cref="Text"/> in UTF-8.</summary>
    public byte[] Utf8 => utf8 ??= Encoding.UTF8.GetBytes(Text);

    /// <summary>Where the list of names that is being collected last put this one. Only a hint, which that list checks.</summary>
    public int IndexHint { get; set; }

    /// <summary>
    /// Whether this is its <see cref="Text"/>. A program mostly asks with one literal, which is then known by its address.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Is(string text) => ReferenceEquals(text, lastAsked) || (text.Length == length && Learn(text));

    /// <summary>Makes a Level 2 name by splitting a qualified name at its colon.</summary>
    public static NodeName InNamespace(string? namespaceURI, string qualifiedName)
    {
        int colon = qualifiedName.IndexOf(':');
        return new NodeName(qualifiedName, colon < 0 ? null : qualifiedName[..colon], NoneIfEmpty(namespaceURI));
    }

    /// <summary>"" means "none" wherever a namespace URI or a prefix is passed in.</summary>
    public static string? NoneIfEmpty(string? text) => string.IsNullOrEmpty(text) ? null : text;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Learn(string text)
    {
        bool isSame = text == Text;
        if (isSame)
        {
            lastAsked = text;
        }

        return isSame;
    }
}
