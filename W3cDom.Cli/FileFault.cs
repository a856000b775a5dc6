namespace W3cDom.Cli;

/// <summary>Says in plain words why a file could not be opened, read or written.</summary>
internal static class FileFault
{
    public static bool Is(Exception fault) => fault is IOException or UnauthorizedAccessException;

    public static string Cause(string path, Exception fault) => fault switch
    {
        _ when Directory.Exists(path) => "it is a folder.",
        FileNotFoundException => "it does not exist.",
        DirectoryNotFoundException => "its folder does not exist.",
        UnauthorizedAccessException => "permission is denied.",
        _ => fault.Message,
    };
}
