using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>A name as it is spelled in the document, checked once, with all that the tokenizer has worked out about it.</summary>
internal sealed class Symbol(string text, int length, NameHead head, int hash)
{
    public byte[] Utf8 => AsLevel1.Utf8;

    public string Text => text;

    /// <summary>The length in bytes.</summary>
    public int Length => length;

    /// <summary>The first 32 bytes, padded with zeros. For a shorter name that is all there is to compare.</summary>
    public Vector256<byte> Head
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => head.Load();
    }

    public int Hash => hash;

    public Symbol? NextInBucket { get; set; }

    /// <summary>
    /// The name that last came after this one, as a sibling or as the next attribute. Documents repeat themselves, so this and
    /// the next two are tried first: a right guess spares both the scan and the look-up.
    /// </summary>
    public Symbol? LikelyNext { get; set; }

    public Symbol? LikelyFirstChild { get; set; }

    public Symbol? LikelyFirstAttribute { get; set; }

    /// <summary>The last tag in which this was an attribute, by which duplicates are found.</summary>
    public long LastTag { get; set; }

    /// <summary>The name without regard to namespaces.</summary>
    public NodeName AsLevel1 => field ??= new NodeName(text);

    /// <summary>The name when it was last an element's.</summary>
    public NodeName? AsElement { get; set; }

    /// <summary>The name when it was last an attribute's.</summary>
    public NodeName? AsAttribute { get; set; }

    /// <summary>
    /// While <see cref="NamespaceBindings.Epoch"/> is at most this, <see cref="AsElement"/> still holds and nothing else has
    /// to be done for such a tag. It stays 0 for names that always need more work.
    /// </summary>
    public long ElementIsPlainUntil { get; set; }

    /// <summary>The same for <see cref="AsAttribute"/>.</summary>
    public long AttributeIsPlainUntil { get; set; }

    /// <summary>The name's prefix, which for a name without one is the default namespace's. Null until it is needed.</summary>
    public PrefixBinding? Prefix { get; set; }

    /// <summary>For the name of a namespace declaration, the prefix that it declares.</summary>
    public PrefixBinding? Declares { get; set; }

    /// <summary>The names and values of the defaults in this element's <see cref="ElementDecl"/>.</summary>
    public (Symbol Name, byte[] Value)[]? Defaults { get; set; }

    public void ForgetGuesses() => LikelyNext = LikelyFirstChild = LikelyFirstAttribute = null;
}
