namespace W3cDom.Saving;

/// <summary>Copies a finished draft into the old file. That keeps all that the file is, but takes more than one step.</summary>
internal static class Overwrite
{
    private const int BufferSize = 1 << 16;

    public static void Copy(Draft draft, FileStream file)
    {
        UnixFileMode mode = OperatingSystem.IsWindows() ? UnixFileMode.None : File.GetUnixFileMode(file.SafeFileHandle);
        try
        {
            long oldLength = file.Length;
            Grow(draft.Stream, file, oldLength);
            ReplaceOldBytes(draft, file, oldLength);
        }
        finally
        {
            RestoreSetIdBits(file, mode);
        }
    }

    // The part that needs new space goes first, so a full disk shows while the old bytes are untouched.
    private static void Grow(Stream content, FileStream file, long oldLength)
    {
        if (content.Length <= oldLength)
        {
            return;
        }

        try
        {
            CopyRange(content, file, oldLength, content.Length);
            Disk.Flush(file);
        }
        catch when (file.Length > oldLength)
        {
            file.SetLength(oldLength);
            throw;
        }
    }

    private static void ReplaceOldBytes(Draft draft, FileStream file, long oldLength)
    {
        long newLength = draft.Stream.Length;
        try
        {
            CopyRange(draft.Stream, file, 0, Math.Min(oldLength, newLength));
            if (newLength < oldLength)
            {
                file.SetLength(newLength);
            }

            Disk.Flush(file);
        }
        catch (IOException fault)
        {
            string rescue = draft.Keep() is { } path ? $" The whole new content is in '{path}'." : string.Empty;
            throw new IOException($"'{file.Name}' may be partly overwritten ({fault.Message}).{rescue}", fault);
        }
    }

    private static void CopyRange(Stream content, FileStream file, long start, long end)
    {
        byte[] buffer = new byte[Math.Min(BufferSize, end - start)];
        content.Position = start;
        file.Position = start;
        for (long left = end - start; left > 0; left -= buffer.Length)
        {
            Span<byte> piece = buffer.AsSpan(0, (int)Math.Min(buffer.Length, left));
            content.ReadExactly(piece);
            file.Write(piece);
        }
    }

    // The system clears these bits when anyone but root writes.
    private static void RestoreSetIdBits(FileStream file, UnixFileMode mode)
    {
        if (OperatingSystem.IsWindows() || (mode & (UnixFileMode.SetUser | UnixFileMode.SetGroup)) == 0)
        {
            return;
        }

        try
        {
            File.SetUnixFileMode(file.SafeFileHandle, mode);
        }
        catch (UnauthorizedAccessException)
        {
            // Only the owner may set them again.
        }
    }
}
