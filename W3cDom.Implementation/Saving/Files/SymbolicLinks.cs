namespace W3cDom.Saving;

/// <summary>Finds the folder and the name that a file really has, which is where a new file must go to replace it.</summary>
internal static class SymbolicLinks
{
    private const uint ProcFileSystem = 0x9FA0;

    /// <summary>
    /// The path with its links followed, but for those of <c>/proc</c>: their text describes a place, perhaps as another container
    /// sees it, and only the system can go there. Null if the way leads up from such a place.
    /// </summary>
    /// <remarks>Links that form a loop do not get here: opening the file has failed on them.</remarks>
    public static string? Follow(string path)
    {
        // One step of the path at a time, because ".." in a link is relative to where its folder really is.
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        string name = Path.GetFileName(path);
        if (Follow(parent) is not { } folder || (name == ".." && TextOf(folder) is not null))
        {
            return null;
        }

        string step = Path.GetFullPath(Path.Join(folder, name));
        return TextOf(step) is { } link && !IsInProc(folder) ? Follow(Path.Combine(folder, link)) : step;
    }

    /// <summary>Whether the folder belongs to a proc file system, wherever that is mounted.</summary>
    public static bool IsInProc(string folder)
    {
        if (!Linux.IsAvailable)
        {
            // A statically linked program cannot ask, and has only the usual place to go by.
            return OperatingSystem.IsLinux() && folder.StartsWith("/proc/", StringComparison.Ordinal);
        }

        // The size of struct statfs varies, but it starts with the type.
        Span<uint> status = stackalloc uint[64];
        return Linux.StatFileSystem(folder, status) == 0 && status[0] == ProcFileSystem;
    }

    private static string? TextOf(string path) => new FileInfo(path).LinkTarget;
}
