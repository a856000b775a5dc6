using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>
/// The start tag that is being written. It goes straight to the output, on the bet that its names are right as they are.
/// If <see cref="Finish"/> finds otherwise, or must sort it, the tag is taken back and written again.
/// The output is therefore never flushed between <see cref="Begin"/> and <see cref="Finish"/>.
/// </summary>
internal sealed partial class StartTag(OutputBuffer output, Escaper escaper, OutputFormat format, PrefixBindings scope)
{
    private const int FewAttributes = 8;

    private readonly bool canonical = format.Options.Canonical;
    private TagAttribute[] attributes = new TagAttribute[FewAttributes];
    private int count;

    // The names of the first `hashed` attributes, once there are more than a few.
    private HashSet<(string? Uri, string LocalName)>? manyNames;
    private int hashed;
    private int start;
    private bool needsFixUp;

    /// <summary>False to write Level 1 names without asking what their colons mean.</summary>
    public bool NamespaceAware { get; set; } = true;

    /// <summary>Whether the attribute that was written last is <c>xml:space="preserve"</c>.</summary>
    public bool JustPreservedSpace => attributes[count - 1].Name.Text == "xml:space" && ValueOf(attributes[count - 1]).SequenceEqual("preserve"u8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(NodeName name)
    {
        start = output.Length;
        count = hashed = 0;
        needsFixUp = canonical || !(name.Prefix is { } prefix ? name.NamespaceURI is { } uri && scope.IsBound(prefix, uri)
            : name.LocalName is null ? !name.Text.Contains(':')
            : scope.IsDefault(name.NamespaceURI));
        WriteOpening(name);
    }

    /// <summary>Writes up to the opening quote.</summary>
    /// <param name="knownUnique">True if a parser has already compared the names in this tag.</param>
    public void BeginAttribute(NodeName name, bool knownUnique)
    {
        needsFixUp |= !(name.Prefix is { } prefix ? name.NamespaceURI is { } uri && scope.IsBound(prefix, uri)
            : name.NamespaceURI is null && name.Text != "xmlns" && (name.LocalName is not null || !name.Text.Contains(':')));
        ref TagAttribute attribute = ref Add(name);
        if (!knownUnique && count > 1)
        {
            RequireUnique(count - 1, asWritten: false);
        }

        WriteAttributeName(name);
        attribute.ValueStart = output.Length - start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndAttribute()
    {
        attributes[count - 1].ValueEnd = output.Length - start;
        output.Append('"');
    }

    /// <summary>Says that the DTD supplies the attribute that was written last.</summary>
    public void ImplyLast() => needsFixUp = attributes[count - 1].IsImplied = true;

    /// <summary>Settles the tag, short of its <c>&gt;</c>, and brings its declarations into scope.</summary>
    /// <param name="name">The element's name, which is replaced if it needs another prefix.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Finish(ref NodeName name)
    {
        if (needsFixUp)
        {
            name = FixUp(name);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TagAttribute Add(NodeName name)
    {
        if (count == attributes.Length)
        {
            Array.Resize(ref attributes, count * 2);
        }

        ref TagAttribute attribute = ref attributes[count++];
        attribute = default;
        attribute.Name = name;
        return ref attribute;
    }

    // Compares an attribute with those before it. Repeated declarations are left to fix-up, which can often merge them.
    private void RequireUnique(int index, bool asWritten)
    {
        (string? Uri, string LocalName) name = Expand(attributes[index].Name, asWritten);
        bool repeated = false;
        if (index < FewAttributes)
        {
            for (int i = 0; i < index; i++)
            {
                (string? uri, string localName) = Expand(attributes[i].Name, asWritten);
                repeated |= localName == name.LocalName && uri == name.Uri;
            }
        }
        else
        {
            manyNames = hashed == 0 || manyNames is null ? [] : manyNames;
            while (hashed < index)
            {
                manyNames.Add(Expand(attributes[hashed++].Name, asWritten));
            }

            repeated = manyNames.Contains(name);
        }

        if (repeated && attributes[index].DeclaredPrefix is null)
        {
            throw Repeated(attributes[index].Name);
        }

        static (string? Uri, string LocalName) Expand(NodeName name, bool asWritten) =>
            asWritten ? (null, name.Text) : name.Expanded;
    }

    private static XmlWriteException Repeated(NodeName name) => XmlWriteException.For(
        "the start tag",
        $"it has the attribute {Display.Quote(name.Text)}{(name.NamespaceURI is { } uri ? $" in {Display.Text(uri)}" : null)} twice. Remove one");

    private ReadOnlySpan<byte> ValueOf(in TagAttribute attribute) => output.Written.Span[(start + attribute.ValueStart)..(start + attribute.ValueEnd)];

    private string TextOf(in TagAttribute attribute) => attribute.NewValue ?? XmlEscaping.Unescape(Encoding.UTF8.GetString(ValueOf(attribute)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteOpening(NodeName name)
    {
        byte[] utf8 = escaper.Spell(name);
        Span<byte> to = output.Extend(utf8.Length + 1);
        to[0] = (byte)'<';
        utf8.CopyTo(to[1..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteAttributeName(NodeName name)
    {
        byte[] utf8 = escaper.Spell(name);
        Span<byte> to = output.Extend(utf8.Length + 3);
        to[0] = (byte)' ';
        utf8.CopyTo(to[1..]);
        to[^2] = (byte)'=';
        to[^1] = (byte)'"';
    }

    // The attributes from firstAdded on are new declarations, which read best at the front.
    private void Rewrite(NodeName name, int firstAdded)
    {
        byte[] old = ArrayPool<byte>.Shared.Rent(output.Length - start);
        output.Written[start..].CopyTo(old);
        output.Length = start;
        WriteOpening(name);
        for (int i = 0; i < count; i++)
        {
            ref TagAttribute attribute = ref attributes[(firstAdded + i) % count];
            if (!attribute.IsImplied)
            {
                WriteAttributeName(attribute.Name);
                if (attribute.NewValue is { } value)
                {
                    escaper.Write(value, TextContext.Attribute);
                }
                else
                {
                    output.Append(old.AsSpan(attribute.ValueStart..attribute.ValueEnd));
                }

                output.Append('"');
            }
        }

        ArrayPool<byte>.Shared.Return(old);
    }
}
