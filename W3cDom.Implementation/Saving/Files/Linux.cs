using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace W3cDom.Saving;

/// <summary>The calls of Linux's C library that .NET does not offer. Each has the same form in glibc and musl, on x64 and Arm.</summary>
internal static partial class Linux
{
    // Values of errno.
    public const int Interrupted = 4;
    public const int InvalidArgument = 22;
    public const int NotImplemented = 38;
    public const int NotSupported = 95;

    private const string Library = "libc";

    /// <summary>Whether these calls can be made. Only <see cref="Statx"/> is recent enough to be missing even then.</summary>
    public static bool IsAvailable { get; } =
        OperatingSystem.IsLinux() && NativeLibrary.TryLoad(Library, typeof(Linux).Assembly, searchPath: null, out _);

    [LibraryImport(Library, EntryPoint = "statx")]
    public static partial int Statx(SafeFileHandle file, ReadOnlySpan<byte> path, int flags, uint wanted, out FileStatus status);

    [LibraryImport(Library, EntryPoint = "statfs", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int StatFileSystem(string path, Span<uint> status);

    [LibraryImport(Library, EntryPoint = "fchown")]
    public static partial int ChangeOwner(SafeFileHandle file, uint owner, uint group);

    [LibraryImport(Library, EntryPoint = "fchmod")]
    public static partial int ChangeMode(SafeFileHandle file, uint mode);

    [LibraryImport(Library, EntryPoint = "flistxattr", SetLastError = true)]
    public static partial nint ListAttributes(SafeFileHandle file, Span<byte> names, nint size);

    [LibraryImport(Library, EntryPoint = "fgetxattr")]
    public static partial nint GetAttribute(SafeFileHandle file, ReadOnlySpan<byte> name, Span<byte> value, nint size);

    [LibraryImport(Library, EntryPoint = "fsetxattr")]
    public static partial int SetAttribute(SafeFileHandle file, ReadOnlySpan<byte> name, ReadOnlySpan<byte> value, nint size, int flags);

    [LibraryImport(Library, EntryPoint = "fremovexattr")]
    public static partial int RemoveAttribute(SafeFileHandle file, ReadOnlySpan<byte> name);

    [LibraryImport(Library, EntryPoint = "fsync", SetLastError = true)]
    public static partial int Sync(SafeFileHandle file);

    [LibraryImport(Library, EntryPoint = "fsync")]
    public static partial int Sync(int descriptor);

    [LibraryImport(Library, EntryPoint = "opendir", StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint OpenFolder(string path);

    [LibraryImport(Library, EntryPoint = "dirfd")]
    public static partial int DescriptorOf(nint folder);

    [LibraryImport(Library, EntryPoint = "closedir")]
    public static partial int CloseFolder(nint folder);
}
