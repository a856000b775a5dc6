using System.Runtime.InteropServices;

namespace W3cDom.Saving;

/// <summary>Waits until what was written would survive a loss of power.</summary>
internal static class Disk
{
    public static void Flush(FileStream file)
    {
        if (!Linux.IsAvailable)
        {
            file.Flush(flushToDisk: true);
            return;
        }

        // Called directly for its result: a network file system may tell of a full disk only here.
        int error;
        do
        {
            error = Linux.Sync(file.SafeFileHandle) == 0 ? 0 : Marshal.GetLastPInvokeError();
        }
        while (error == Linux.Interrupted);

        if (error is not (0 or Linux.InvalidArgument or Linux.NotImplemented or Linux.NotSupported))
        {
            throw new IOException($"{Marshal.GetPInvokeErrorMessage(error)} : '{file.Name}'", error);
        }
    }

    /// <summary>Makes a rename last, if the folder can be read. The file is saved by then, so a failure is no error.</summary>
    public static void FlushFolderOf(string path)
    {
        nint folder = Linux.IsAvailable ? Linux.OpenFolder(Path.GetDirectoryName(path)!) : 0;
        if (folder != 0)
        {
            _ = Linux.Sync(Linux.DescriptorOf(folder));
            _ = Linux.CloseFolder(folder);
        }
    }
}
