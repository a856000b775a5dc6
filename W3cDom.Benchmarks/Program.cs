using W3cDom.Benchmarks;

const string Usage = """
    Usage: dotnet run -c Release --project W3cDom.Benchmarks -- MODE

      short FOLDER [JOB]      The table of ratios for the XML files in FOLDER, in a few minutes. JOB is a part of a job's name.
      full FOLDER [OPTIONS]   The same jobs under BenchmarkDotNet, which takes the OPTIONS. About an hour for six files.
      selectors FOLDER        CSS selectors beside AngleSharp, in under a minute. Fails if the two find different elements.
      first-call FOLDER       Loading, reading and saving in a new process, with the library as its package installs it.
      scale                   Time and memory for generated documents of 25 to 250 MB.
      shapes [SHAPE]          Awkward inputs and loops at two sizes, to show that their cost is linear.
    """;

switch (args)
{
    case ["short", string folder, .. string[] job] when Directory.Exists(folder) && job.Length <= 1:
        RatioTable.Print(Sample.InFolder(folder), job.FirstOrDefault() ?? string.Empty);
        return 0;
    case ["full", string folder, .. string[] options] when Directory.Exists(folder):
        return FullRun.Run(folder, options) ? 0 : 1;
    case ["selectors", string folder] when Directory.Exists(folder):
        return SelectorTable.Print(Sample.InFolder(folder)) ? 0 : 1;
    case ["first-call", string folder] when Directory.Exists(folder):
        FirstCall.Print(Sample.InFolder(folder));
        return 0;
    case ["scale"]:
        Scaling.Print();
        return 0;
    case ["shapes", .. string[] shape] when shape.Length <= 1:
        Shapes.Print(shape.FirstOrDefault() ?? string.Empty);
        return 0;
    default:
        Console.Error.WriteLine(Usage);
        return 2;
}
