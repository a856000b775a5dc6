namespace W3cDom.Saving;

/// <summary>Paths such as <c>/dev/stdout</c>, which name a file that a process has open.</summary>
internal static class Descriptors
{
    // Flags of open(2).
    private const long AccessBits = 3;
    private const long ReadOnly = 0;
    private const long WriteOnly = 1;
    private const long Append = 0x400;

    /// <summary>Whether the path names a descriptor that collects output, as after <c>&gt;&gt; log</c>. Such a file is added to.</summary>
    /// <param name="path">A path whose links have been followed.</param>
    public static bool IsRedirectedOutput(string path)
    {
        string folder = Path.GetDirectoryName(path) ?? path;
        if (!OperatingSystem.IsLinux())
        {
            return folder == "/dev/fd";
        }

        if (!folder.EndsWith("/fd", StringComparison.Ordinal) || !SymbolicLinks.IsInProc(folder))
        {
            return false;
        }

        string number = Path.GetFileName(path);
        string[] facts = File.ReadAllLines(Path.Join(Path.GetDirectoryName(folder), "fdinfo", number));
        long flags = Convert.ToInt64(ValueOf("flags:", facts), fromBase: 8);
        long access = flags & AccessBits;
        bool isStandardOutput = number is "1" or "2";
        bool isPartlyWritten = access == WriteOnly && ValueOf("pos:", facts) != "0";
        return access != ReadOnly && ((flags & Append) != 0 || isStandardOutput || isPartlyWritten);
    }

    private static string ValueOf(string label, string[] facts) =>
        Array.Find(facts, line => line.StartsWith(label, StringComparison.Ordinal))?[label.Length..].Trim() ?? "0";
}
