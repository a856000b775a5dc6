using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace W3cDom.Syntax;

/// <summary>
/// A line break followed by only spaces or only tabs. It is most of the text nodes in most documents, so all of them share its bytes and
/// strings.
/// </summary>
internal static class Indentation
{
    /// <summary>The length of the longest that is shared.</summary>
    public const int MaxLength = 32;

    /// <summary>How many styles there are: 0 is spaces and 1 is tabs.</summary>
    public const int Styles = 2;

    private static readonly string[] Strings = MakeStrings();

    /// <summary>The longest indentation with spaces, in UTF-8.</summary>
    public static byte[] Spaces { get; } = Encoding.UTF8.GetBytes(StringOf(0, MaxLength));

    /// <summary>The longest indentation with tabs, in UTF-8.</summary>
    public static byte[] Tabs { get; } = Encoding.UTF8.GetBytes(StringOf(1, MaxLength));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string StringOf(int style, int length) => Strings[(style * (MaxLength + 1)) + length];

    /// <summary>Whether a text is one of the shared strings, which takes no look at its characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsShared(string text) =>
        text.Length <= MaxLength && (ReferenceEquals(text, StringOf(0, text.Length)) || ReferenceEquals(text, StringOf(1, text.Length)));

    /// <summary>
    /// The style of the first <paramref name="length"/> bytes; -1 if they are not indentation, or have fewer than <see cref="MaxLength"/>
    /// bytes from their start.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int StyleOf(ReadOnlySpan<byte> from, int length)
    {
        if (from.Length < MaxLength || from[0] != '\n' || length > MaxLength)
        {
            return -1;
        }

        var block = Vector256.Create(from);
        uint rest = (uint)((1UL << length) - 1) & ~1u;
        return (Vector256.Equals(block, Vector256.Create((byte)' ')).ExtractMostSignificantBits() & rest) == rest ? 0
            : (Vector256.Equals(block, Vector256.Create((byte)'\t')).ExtractMostSignificantBits() & rest) == rest ? 1
            : -1;
    }

    private static string[] MakeStrings()
    {
        string[] strings = new string[Styles * (MaxLength + 1)];
        for (int style = 0; style < Styles; style++)
        {
            string longest = "\n" + new string(" \t"[style], MaxLength);
            for (int length = 0; length <= MaxLength; length++)
            {
                strings[(style * (MaxLength + 1)) + length] = longest[..length];
            }
        }

        return strings;
    }
}
