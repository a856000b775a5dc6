using Microsoft.Win32.SafeHandles;

namespace W3cDom.Saving;

/// <summary>Makes a draft the old file's equal in all but content, so that it can take its place.</summary>
internal static class FileMetadata
{
    // What a container is shown for a user or group that it has no number for.
    private const uint OverflowId = 65534;

    /// <summary>False if a rename would lose something.</summary>
    public static bool TryCopy(SafeFileHandle file, SafeFileHandle draft)
    {
        if (FileStatus.Of(file) is not { HasOtherNames: false } old || FileStatus.Of(draft) is not { } fresh)
        {
            return false;
        }

        if (old.Flags != fresh.Flags || MayBeUnmapped(old.Owner, "/proc/self/uid_map") || MayBeUnmapped(old.Group, "/proc/self/gid_map"))
        {
            return false;
        }

        // The owner comes first, since changing it clears the set-id bits. The mode comes last, since it opens the draft to others.
        bool isCopied = (HaveOneOwner(old, fresh) || Linux.ChangeOwner(draft, old.Owner, old.Group) == 0)
            && ExtendedAttributes.TryCopy(file, draft)
            && (old.Mode == fresh.Mode || Linux.ChangeMode(draft, old.Mode) == 0);

        // Some file systems accept these calls and ignore them.
        return isCopied && FileStatus.Of(draft) is { } copy && HaveOneOwner(old, copy) && copy.Mode == old.Mode;
    }

    private static bool HaveOneOwner(FileStatus one, FileStatus other) => one.Owner == other.Owner && one.Group == other.Group;

    // Outside a container, the map is one range that holds every number.
    private static bool MayBeUnmapped(uint id, string map) =>
        id == OverflowId && !(File.Exists(map) && File.ReadAllText(map).Contains("4294967295", StringComparison.Ordinal));
}
