using System.Globalization;

namespace W3cDom.Cli;

/// <summary>
/// The line that shows how far long work has come. It is redrawn with carriage returns and spaces, which every terminal knows.
/// </summary>
internal sealed class ProgressLine(TimeProvider clock, Action<string> write)
{
    // A line that wraps cannot be redrawn, so it is kept short.
    private const int NameWidth = 30;
    private const long Megabyte = 1_000_000;

    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.2);

    private readonly long start = clock.GetTimestamp();
    private TimeSpan due = Delay;
    private int width;

    /// <summary>Redraws the line if that is due. <paramref name="length"/> is 0 where it is not known.</summary>
    public void Show(string file, long read, long length)
    {
        TimeSpan now = clock.GetElapsedTime(start);
        if (now < due)
        {
            return;
        }

        due = now + Interval;
        string line = length >= read && length > 0
            ? string.Create(
                CultureInfo.InvariantCulture, $"{Shorten(file)}: {read / Megabyte:N0} of {length / Megabyte:N0} MB, {100 * read / length}%")
            : string.Create(CultureInfo.InvariantCulture, $"{Shorten(file)}: {read / Megabyte:N0} MB");
        int columns = SafeText.Width(line);
        write($"\r{line}{new string(' ', Math.Max(0, width - columns))}");
        width = columns;
    }

    public void Clear()
    {
        if (width > 0)
        {
            write($"\r{new string(' ', width)}\r");
            width = 0;
        }
    }

    private static string Shorten(string file)
    {
        string name = SafeText.Escape(file);
        int cut = 0;
        while (SafeText.Width(name[cut..]) > NameWidth)
        {
            cut += char.IsHighSurrogate(name[cut]) ? 2 : 1;
        }

        return cut == 0 ? name : $"…{name[cut..]}";
    }
}
