using System.Runtime.CompilerServices;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>The attributes of the start tag that is being written. Their values lie in the output.</summary>
internal sealed class TagAttributes(OutputBuffer output)
{
    private const int Few = 8;

    private TagAttribute[] items = new TagAttribute[Few];

    // The names of the first `hashed` attributes, once there are more than a few.
    private HashSet<(string? Uri, string LocalName)>? manyNames;
    private int hashed;

    public int Count { get; private set; }

    /// <summary>Where the tag's <c>&lt;</c> is in the output.</summary>
    public int TagStart { get; private set; }

    public Span<TagAttribute> All => items.AsSpan(0, Count);

    /// <summary>The reference is good until the next attribute is added.</summary>
    public ref TagAttribute this[int index] => ref items[index];

    public static XmlWriteException Repeated(NodeName name)
    {
        string? place = name.NamespaceURI is { } uri ? $" in {Display.Text(uri)}" : null;
        string reason = $"it has the attribute {Display.Quote(name.Text)}{place} twice. Remove one";
        return XmlWriteException.For(XmlWriteErrorCode.DuplicateAttribute, "the start tag", reason);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BeginTag()
    {
        TagStart = output.Length;
        Count = hashed = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TagAttribute Add(NodeName name)
    {
        if (Count == items.Length)
        {
            Array.Resize(ref items, Count * 2);
        }

        ref TagAttribute attribute = ref items[Count++];
        attribute = default;
        attribute.Name = name;
        return ref attribute;
    }

    public void AddDeclaration(string prefix, string uri) => Add(new NodeName(XmlNamespaces.DeclarationName(prefix))).NewValue = uri;

    /// <summary>Keeps all the declarations so far out of the output. True if there are any.</summary>
    public bool ImplyDeclarations()
    {
        bool found = false;
        foreach (ref TagAttribute attribute in All)
        {
            if (attribute.DeclaredPrefix is not null)
            {
                found = attribute.IsImplied = true;
            }
        }

        return found;
    }

    /// <summary>The value as it stands in the output.</summary>
    public ReadOnlySpan<byte> ValueOf(int index) => output.Written.Span[TagStart..][items[index].ValueStart..items[index].ValueEnd];

    public string TextOf(int index) => items[index].NewValue ?? XmlEscaping.Unescape(Encoding.UTF8.GetString(ValueOf(index)));

    /// <summary>Call before the names are compared again from the first on.</summary>
    public void ForgetNames() => hashed = 0;

    /// <summary>Compares an attribute with those before it. Repeated declarations are left to fix-up, which can often merge them.</summary>
    public void RequireUnique(int index, bool asWritten)
    {
        (string? Uri, string LocalName) name = Expand(items[index].Name, asWritten);
        bool repeated = false;
        if (index < Few)
        {
            for (int i = 0; i < index; i++)
            {
                (string? uri, string localName) = Expand(items[i].Name, asWritten);
                repeated |= localName == name.LocalName && uri == name.Uri;
            }
        }
        else
        {
            manyNames = hashed == 0 || manyNames is null ? [] : manyNames;
            while (hashed < index)
            {
                manyNames.Add(Expand(items[hashed++].Name, asWritten));
            }

            repeated = manyNames.Contains(name);
        }

        if (repeated && items[index].DeclaredPrefix is null)
        {
            throw Repeated(items[index].Name);
        }
    }

    private static (string? Uri, string LocalName) Expand(NodeName name, bool asWritten) => asWritten ? (null, name.Text) : name.Expanded;
}
