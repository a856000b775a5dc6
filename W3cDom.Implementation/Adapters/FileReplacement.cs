namespace W3cDom.Adapters;

/// <summary>
/// New content for a file. It goes to a temporary file beside the old one, which it replaces only on <see cref="Commit"/>.
/// A device or a pipe has nothing to protect and cannot be replaced, so it is written directly.
/// </summary>
internal sealed class FileReplacement : IDisposable
{
    private readonly string target;
    private readonly UnixFileMode? mode;
    private string? temporary;

    public FileReplacement(string path, bool async)
    {
        // The writer has a buffer of its own, so the stream needs none, and closing it writes nothing.
        var options = new FileStreamOptions { Access = FileAccess.Write, Share = FileShare.ReadWrite, BufferSize = 0, Options = async ? FileOptions.Asynchronous : FileOptions.None };
        target = Path.GetFullPath(path);

        // Opening the old file also respects its permissions, which a rename would not.
        FileStream? old = OpenIfPresent(target, options);
        if (old is not null && (!old.CanSeek || IsDevice(target)))
        {
            if (old.CanSeek)
            {
                old.Seek(0, SeekOrigin.End);
            }

            Stream = old;
            return;
        }

        using (old)
        {
            target = FollowLinks(target);
            string name = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.tmp");
            options.Mode = FileMode.CreateNew;
            if (old is not null && !OperatingSystem.IsWindows())
            {
                mode = options.UnixCreateMode = File.GetUnixFileMode(old.SafeFileHandle);
            }

            Stream = new FileStream(name, options);
            temporary = name;
        }
    }

    public FileStream Stream { get; }

    public void Commit()
    {
        if (temporary is null)
        {
            return;
        }

        // The umask has narrowed the mode that the file was created with.
        if (mode is { } oldMode && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(Stream.SafeFileHandle, oldMode);
        }

        Stream.Dispose();
        if (OperatingSystem.IsWindows() && File.Exists(target))
        {
            // Unlike a move, this keeps the access control list.
            File.Replace(temporary, target, destinationBackupFileName: null);
        }
        else
        {
            File.Move(temporary, target, overwrite: true);
        }

        temporary = null;
    }

    public void Dispose()
    {
        Stream.Dispose();
        if (temporary is not null)
        {
            File.Delete(temporary);
            temporary = null;
        }
    }

    private static FileStream? OpenIfPresent(string path, FileStreamOptions options)
    {
        try
        {
            return new FileStream(path, options);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    // .NET does not tell a file's type, so seekable devices, and descriptors such as a redirected /dev/stdout, are known by place.
    private static bool IsDevice(string path) => IsUnderDev(path) || IsUnderDev(FollowLinks(path));

    private static bool IsUnderDev(string path) => path.StartsWith("/proc/", StringComparison.Ordinal)
        || (path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal));

    // One step of the path at a time, because ".." in a link is relative to where its folder really is.
    // Links that form a loop do not get here: opening the file has failed on them.
    private static string FollowLinks(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        string folder = FollowLinks(parent);
        string name = Path.GetFileName(path);
        string step = Path.GetFullPath(Path.Join(folder, name));
        return new FileInfo(step).LinkTarget is { } link ? FollowLinks(Path.Combine(folder, link)) : step;
    }
}
