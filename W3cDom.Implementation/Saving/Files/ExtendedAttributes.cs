using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace W3cDom.Saving;

/// <summary>A file's extended attributes, among which Linux keeps its ACL and its security label. Each name ends with a NUL.</summary>
internal static class ExtendedAttributes
{
    /// <summary>Gives the draft the file's attributes and no others, such as an ACL from its folder. False if that fails.</summary>
    public static bool TryCopy(SafeFileHandle file, SafeFileHandle draft)
    {
        if (NamesOf(file) is not { } wanted || NamesOf(draft) is not { } present)
        {
            return false;
        }

        foreach (byte[] name in present)
        {
            if (ValueOf(file, name) is null && Linux.RemoveAttribute(draft, name) != 0)
            {
                return false;
            }
        }

        foreach (byte[] name in wanted)
        {
            if (ValueOf(file, name) is not { } value || !TrySet(draft, name, value))
            {
                return false;
            }
        }

        return true;
    }

    // Setting a security label may be forbidden, even to the value that it has.
    private static bool TrySet(SafeFileHandle file, byte[] name, byte[] value) =>
        (ValueOf(file, name) is { } present && present.AsSpan().SequenceEqual(value))
        || Linux.SetAttribute(file, name, value, value.Length, flags: 0) == 0;

    private static List<byte[]>? NamesOf(SafeFileHandle file)
    {
        nint size = Linux.ListAttributes(file, [], 0);
        if (size <= 0)
        {
            return size == 0 || Marshal.GetLastPInvokeError() == Linux.NotSupported ? [] : null;
        }

        byte[] all = new byte[size];
        if (Linux.ListAttributes(file, all, size) != size)
        {
            return null;
        }

        var names = new List<byte[]>();
        ReadOnlySpan<byte> rest = all;
        while (rest.IndexOf((byte)0) is >= 0 and int end)
        {
            ReadOnlySpan<byte> name = rest[..(end + 1)];
            rest = rest[name.Length..];
            if (!IsChecksum(name))
            {
                names.Add(name.ToArray());
            }
        }

        return names;
    }

    // The system computes these from the file, so the old ones would be false of the new one.
    private static bool IsChecksum(ReadOnlySpan<byte> name) =>
        name.SequenceEqual("security.ima\0"u8) || name.SequenceEqual("security.evm\0"u8);

    private static byte[]? ValueOf(SafeFileHandle file, byte[] name)
    {
        nint size = Linux.GetAttribute(file, name, [], 0);
        if (size < 0)
        {
            return null;
        }

        byte[] value = new byte[size];
        return Linux.GetAttribute(file, name, value, size) == size ? value : null;
    }
}
