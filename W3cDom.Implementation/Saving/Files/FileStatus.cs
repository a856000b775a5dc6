using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace W3cDom.Saving;

/// <summary>The fields that we need of Linux's <c>struct statx</c>, which has one layout on all processors.</summary>
[StructLayout(LayoutKind.Explicit, Size = 256)]
internal readonly struct FileStatus
{
    // STATX_TYPE, STATX_MODE, STATX_NLINK, STATX_UID and STATX_GID.
    private const uint Wanted = 0x1F;

    // AT_EMPTY_PATH: the question is about the open file itself.
    private const int OfHandle = 0x1000;

    private const int TypeBits = 0xF000;
    private const int RegularFile = 0x8000;

    [FieldOffset(0)]
    private readonly uint answered;

    [FieldOffset(8)]
    private readonly ulong flags;

    [FieldOffset(16)]
    private readonly uint links;

    [FieldOffset(20)]
    private readonly uint owner;

    [FieldOffset(24)]
    private readonly uint group;

    [FieldOffset(28)]
    private readonly ushort typeAndMode;

    public bool IsRegular => (typeAndMode & TypeBits) == RegularFile;

    public bool HasOtherNames => links > 1;

    public uint Owner => owner;

    public uint Group => group;

    public uint Mode => (uint)(typeAndMode & ~TypeBits);

    /// <summary>Such as "compressed", "not to be backed up" and "mounted by itself".</summary>
    public ulong Flags => flags;

    /// <summary>Null where the system does not tell.</summary>
    public static FileStatus? Of(SafeFileHandle file)
    {
        if (!Linux.IsAvailable)
        {
            return null;
        }

        try
        {
            int result = Linux.Statx(file, "\0"u8, OfHandle, Wanted, out FileStatus status);
            return result == 0 && (status.answered & Wanted) == Wanted ? status : null;
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }
    }
}
