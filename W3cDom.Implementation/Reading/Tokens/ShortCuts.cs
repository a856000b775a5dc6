using System.Runtime.CompilerServices;

namespace W3cDom.Reading;

/// <summary>
/// The quick ways to read the commonest text and end tags. They only ever accept: where one returns false it has consumed nothing,
/// and the general way, which has the errors, takes over. The caller has the window and its bytes in registers already.
/// </summary>
internal struct ShortCuts(TokenValue value, OpenElements open, bool textIsPlain)
{
    // Closing an element deeper than this takes nothing but popping it.
    private int floor;

    /// <summary>A run of text without references that ends at a '&lt;'.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryReadText(TextWindow window, byte[] bytes, int start)
    {
        if (!textIsPlain)
        {
            return false;
        }

        int end = Scan.TextEnd(bytes, start);
        if (Scan.At(bytes, end) != '<')
        {
            return false;
        }

        window.Position = end;
        value.Set(bytes, start, end - start);
        return true;
    }

    /// <summary>The end tag of the innermost element, with no space in it, where no scope ends. Its name is at the position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryReadEndTag(TextWindow window, byte[] bytes, int start)
    {
        OpenElements elements = open;
        if (elements.Depth > floor)
        {
            Symbol name = elements.Innermost;
            int close = start + name.Length;
            if ((Scan.StartsWith(bytes, start, name) || window.HasLongName(start, name)) && Scan.At(bytes, close) == '>')
            {
                window.Position = close + 1;
                elements.Pop();
                return true;
            }
        }

        return false;
    }

    /// <summary>Call this whenever the scope of an entity, a namespace or <c>xml:space</c> may have begun or ended.</summary>
    public void FollowScopes(NamespaceBindings namespaces, bool everyEndMatters)
    {
        int innermostScope = Math.Max(open.Floor, namespaces.InnermostLevel + 1);
        floor = everyEndMatters ? int.MaxValue : Math.Max(innermostScope, 1);
    }
}
