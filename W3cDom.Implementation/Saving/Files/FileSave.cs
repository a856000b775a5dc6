namespace W3cDom.Saving;

/// <summary>One save to a path. New content is written to <see cref="Stream"/>, and a file gets it on <see cref="Commit"/>.</summary>
internal sealed class FileSave : IDisposable
{
    // Null if there is no file yet.
    private readonly FileStream? old;

    // Null for a pipe, a device or redirected output, which have no content to protect and are written directly.
    private readonly Draft? draft;

    // The name that the draft may take. Null if the file can only be overwritten.
    private readonly string? target;

    private FileSave(FileStream? old, Draft? draft = null, string? target = null)
    {
        this.old = old;
        this.draft = draft;
        this.target = target;
    }

    public Stream Stream => draft?.Stream ?? old!;

    public static FileSave Begin(string path, bool async)
    {
        path = Path.GetFullPath(path);
        FileOptions options = async ? FileOptions.Asynchronous : FileOptions.None;

        // Opening the old file also respects its permissions, which a rename would not.
        FileStream? old = IsSureToBeNew(path) ? null : OpenIfPresent(path, options);
        try
        {
            return old is null ? ForNewFile(path, options) : ForOldFile(old, path, options);
        }
        catch
        {
            old?.Dispose();
            throw;
        }
    }

    public void Commit()
    {
        if (draft is null)
        {
            return;
        }

        if (old is null)
        {
            draft.Flush();
            draft.MoveTo(target!);
        }
        else if (!TryReplace(old, draft))
        {
            draft.Flush();
            Overwrite.Copy(draft, old);
        }
    }

    public void Dispose()
    {
        draft?.Dispose();
        old?.Dispose();
    }

    private static FileSave ForNewFile(string path, FileOptions options)
    {
        if (SymbolicLinks.Follow(path) is { } target)
        {
            return new FileSave(old: null, Draft.ForNewFile(target, options), target);
        }

        // Only the system knows where this link leads, so it must make the file.
        return new FileSave(Open(path, FileMode.OpenOrCreate, options), Draft.Elsewhere(options));
    }

    private static FileSave ForOldFile(FileStream old, string path, FileOptions options)
    {
        FileStatus? status = FileStatus.Of(old.SafeFileHandle);
        if (!old.CanSeek || status is { IsRegular: false })
        {
            return new FileSave(old);
        }

        string? target = SymbolicLinks.Follow(path);
        if (target is not null && Descriptors.IsRedirectedOutput(target))
        {
            old.Seek(0, SeekOrigin.End);
            return new FileSave(old);
        }

        if (status is not null && target is not null && Draft.TryBeside(target, options) is { } draft)
        {
            return new FileSave(old, draft, target);
        }

        return new FileSave(old, Draft.Elsewhere(options));
    }

    // Asking is quicker than failing to open: a process's first exception takes milliseconds. Only opening finds a Windows device.
    private static bool IsSureToBeNew(string path) =>
        !Path.Exists(path) && Directory.Exists(Path.GetDirectoryName(path)) && !path.StartsWith(@"\\.\", StringComparison.Ordinal);

    private static FileStream? OpenIfPresent(string path, FileOptions options)
    {
        try
        {
            return Open(path, FileMode.Open, options);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    // The writer has a buffer of its own, so the stream needs none, and closing it writes nothing.
    private static FileStream Open(string path, FileMode mode, FileOptions options) =>
        new(path, mode, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0, options);

    private bool TryReplace(FileStream file, Draft replacement)
    {
        if (target is null || !FileMetadata.TryCopy(file.SafeFileHandle, replacement.Handle))
        {
            return false;
        }

        replacement.Flush();
        try
        {
            replacement.MoveTo(target);
            return true;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The file is mounted by itself, or its folder lets no name be taken away.
            return false;
        }
    }
}
