using Microsoft.Win32.SafeHandles;

namespace W3cDom.Saving;

/// <summary>Where a file's new content is finished: a temporary file, or memory if none can be made. Disposing of it deletes it.</summary>
internal sealed class Draft : IDisposable
{
    private Draft(Stream stream, string? path)
    {
        Stream = stream;
        PathToDelete = path;
    }

    public Stream Stream { get; }

    public SafeFileHandle Handle => ((FileStream)Stream).SafeFileHandle;

    private string? PathToDelete { get; set; }

    /// <summary>A draft with the access that any new file in that folder gets.</summary>
    public static Draft ForNewFile(string target, FileOptions options)
    {
        try
        {
            return Create(Path.GetDirectoryName(target), options, isPrivate: false);
        }
        catch (UnauthorizedAccessException fault)
        {
            throw new UnauthorizedAccessException($"'{target}' cannot be created, because its folder may not be written.", fault);
        }
    }

    /// <summary>A private draft in the folder of the target. Null if the folder takes no new file.</summary>
    public static Draft? TryBeside(string target, FileOptions options) => TryIn(Path.GetDirectoryName(target), options);

    /// <summary>A private draft that can be copied, but not moved.</summary>
    public static Draft Elsewhere(FileOptions options) => TryIn(Path.GetTempPath(), options) ?? new Draft(new MemoryStream(), path: null);

    public void Flush()
    {
        if (Stream is FileStream file)
        {
            Disk.Flush(file);
        }
    }

    /// <summary>Gives the draft the target's name, in one step.</summary>
    public void MoveTo(string target)
    {
        File.Move(PathToDelete!, target, overwrite: true);
        PathToDelete = null;
        Disk.FlushFolderOf(target);
    }

    /// <summary>Spares the draft from deletion, and gives its path. Null if it is in memory.</summary>
    public string? Keep()
    {
        string? path = PathToDelete;
        PathToDelete = null;
        return path;
    }

    public void Dispose()
    {
        Stream.Dispose();
        try
        {
            if (PathToDelete is not null)
            {
                File.Delete(PathToDelete);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // A draft that stays must not hide how the save itself ended.
        }
    }

    private static Draft? TryIn(string? folder, FileOptions options)
    {
        try
        {
            return Create(folder, options, isPrivate: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static Draft Create(string? folder, FileOptions options, bool isPrivate)
    {
        var creation = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.Read | FileShare.Delete,
            BufferSize = 0,
            Options = options,
        };
        if (isPrivate && !OperatingSystem.IsWindows())
        {
            // This mode also masks all that a default ACL of the folder grants.
            creation.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        string path = Path.Join(folder, $".{Path.GetRandomFileName()}.tmp");
        return new Draft(new FileStream(path, creation), path);
    }
}
