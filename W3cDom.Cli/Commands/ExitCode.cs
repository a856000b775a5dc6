namespace W3cDom.Cli;

/// <summary>How a run ends. Where there are several outcomes, the highest stands.</summary>
internal enum ExitCode
{
    Success = 0,
    BadDocument = 1,
    BadCall = 2,
}
