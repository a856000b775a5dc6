using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Running;

namespace W3cDom.Benchmarks;

/// <summary>Every job on every file under BenchmarkDotNet, each library in a process of its own.</summary>
[MemoryDiagnoser]
public class FullRun
{
    // The processes that BenchmarkDotNet starts learn the folder from this variable.
    private const string FolderVariable = "W3CDOM_BENCHMARK_FOLDER";

    private Func<object>? work;

    /// <summary>Each job with each of its files, as "job/file".</summary>
    public static IEnumerable<string> Cases => AllCases().Select(found => found.Name);

    /// <summary>The case that is being measured.</summary>
    [ParamsSource(nameof(Cases))]
    public string Case { get; set; } = string.Empty;

    /// <summary>Prepares the case for W3cDom.</summary>
    [GlobalSetup(Target = nameof(W3cDom))]
    public void PrepareW3cDom() => Prepare(Contender.Ours);

    /// <summary>Prepares the case for XmlDocument.</summary>
    [GlobalSetup(Target = nameof(XmlDocument))]
    public void PrepareXmlDocument() => Prepare(Contender.XmlDocument);

    /// <summary>Prepares the case for XDocument.</summary>
    [GlobalSetup(Target = nameof(XDocument))]
    public void PrepareXDocument() => Prepare(Contender.XDocument);

    /// <summary>The baseline, so that the Ratio column says how many times as long each peer takes.</summary>
    [Benchmark(Baseline = true)]
    public object W3cDom() => work!();

    /// <summary>XmlDocument; for pull-reading, XmlReader.</summary>
    [Benchmark]
    public object XmlDocument() => work!();

    /// <summary>XDocument; for pull-reading, XmlReader.</summary>
    [Benchmark]
    public object XDocument() => work!();

    internal static bool Run(string folder, string[] options)
    {
        Environment.SetEnvironmentVariable(FolderVariable, Path.GetFullPath(folder));
        BenchmarkDotNet.Configs.IConfig config = BenchmarkDotNet.Configs.ManualConfig.Create(BenchmarkDotNet.Configs.DefaultConfig.Instance)
            .WithSummaryStyle(BenchmarkDotNet.Reports.SummaryStyle.Default.WithMaxParameterColumnWidth(70));
        return BenchmarkRunner.Run<FullRun>(config, options) is { HasCriticalValidationErrors: false } summary
            && summary.Reports.All(report => report.Success);
    }

    private static IEnumerable<(string Name, Job Job, Sample Sample)> AllCases()
    {
        Sample[] samples = Sample.InFolder(Environment.GetEnvironmentVariable(FolderVariable)!);
        return Job.All.SelectMany(
            job => (job.Own is null ? samples : [job.Own]).Select(sample => ($"{job.Name}/{sample.Name}", job, sample)));
    }

    private void Prepare(Contender contender)
    {
        (_, Job job, Sample sample) = AllCases().First(found => found.Name == Case);
        work = job.Prepare(contender, sample);
    }
}
