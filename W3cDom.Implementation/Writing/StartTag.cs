using System.Buffers;
using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>
/// The start tag that is being written. It goes straight to the output, on the bet that its names are right as they are.
/// If <see cref="Finish"/> finds otherwise, or must sort it, the tag is taken back and written again.
/// The output is therefore never flushed between <see cref="Begin"/> and <see cref="Finish"/>.
/// </summary>
internal sealed class StartTag
{
    private readonly OutputBuffer output;
    private readonly Escaper escaper;
    private readonly PrefixBindings scope;
    private readonly TagAttributes attributes;
    private readonly bool canonical;
    private bool needsFixUp;

    public StartTag(OutputBuffer output, Escaper escaper, OutputFormat format, PrefixBindings scope)
    {
        (this.output, this.escaper, this.scope) = (output, escaper, scope);
        attributes = new TagAttributes(output);
        canonical = format.Options.Canonical;
        FixUp = new TagFixUp(attributes, format, scope);
    }

    public TagFixUp FixUp { get; }

    /// <summary>Whether the attribute that was written last is <c>xml:space="preserve"</c>.</summary>
    public bool JustPreservedSpace => Last.Name.Text == "xml:space" && attributes.ValueOf(attributes.Count - 1).SequenceEqual("preserve"u8);

    private ref TagAttribute Last => ref attributes[attributes.Count - 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(NodeName name)
    {
        attributes.BeginTag();
        bool isRight = name.Prefix is not null ? HasBoundPrefix(name)
            : name.LocalName is null ? !name.Text.Contains(':')
            : scope.IsDefault(name.NamespaceURI);
        needsFixUp = canonical || !isRight;
        WriteOpening(name);
    }

    /// <summary>Writes up to the opening quote.</summary>
    /// <param name="knownUnique">True if a parser has already compared the names in this tag.</param>
    public void BeginAttribute(NodeName name, bool knownUnique)
    {
        needsFixUp |= !(name.Prefix is not null ? HasBoundPrefix(name) : IsPlainAttribute(name));
        ref TagAttribute attribute = ref attributes.Add(name);
        if (!knownUnique && attributes.Count > 1)
        {
            attributes.RequireUnique(attributes.Count - 1, asWritten: false);
        }

        WriteAttributeName(name);
        attribute.ValueStart = output.Length - attributes.TagStart;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndAttribute()
    {
        Last.ValueEnd = output.Length - attributes.TagStart;
        output.Append('"');
    }

    /// <summary>Says that the DTD supplies the attribute that was written last.</summary>
    public void ImplyLast() => needsFixUp = Last.IsImplied = true;

    /// <summary>Settles the tag, short of its <c>&gt;</c>, and brings its declarations into scope.</summary>
    /// <param name="name">The element's name, which is replaced if it needs another prefix.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Finish(ref NodeName name)
    {
        if (needsFixUp)
        {
            Settle(ref name);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlainAttribute(NodeName name) =>
        name.NamespaceURI is null && name.Text != "xmlns" && (name.LocalName is not null || !name.Text.Contains(':'));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasBoundPrefix(NodeName name) => name.NamespaceURI is { } uri && scope.IsBound(name.Prefix!, uri);

    private void Settle(ref NodeName name)
    {
        int given = attributes.Count;
        bool changed = FixUp.Fix(ref name);
        if (canonical && attributes.Count > 1)
        {
            attributes.All.Sort(TagAttribute.CompareCanonically);
            Rewrite(name, 0);
        }
        else if (changed)
        {
            Rewrite(name, given);
        }
    }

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
        (int start, int count) = (attributes.TagStart, attributes.Count);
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
