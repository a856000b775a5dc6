namespace W3cDom.Cli;

/// <summary>Says in plain words why a file could not be opened, read or written.</summary>
internal static class FileFault
{
    /// <summary>EPIPE, which .NET gives as the HResult of an <see cref="IOException"/>.</summary>
    public const int ClosedPipe = 32;

    // ENOSPC. The system's own message would name the draft, not the file.
    private const int FullDisk = 28;

    public static bool IsClosedPipe(Exception fault) => fault is IOException { HResult: ClosedPipe };

    public static bool Is(Exception fault) => fault is IOException or UnauthorizedAccessException;

    public static string Cause(string path, Exception fault) => fault switch
    {
        _ when Directory.Exists(path) => "it is a folder.",
        FileNotFoundException => "it does not exist.",
        DirectoryNotFoundException => "its folder does not exist.",
        UnauthorizedAccessException => "permission is denied.",
        IOException { HResult: FullDisk } => "the disk is full.",
        _ => fault.Message,
    };
}
