using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.Extensions.Logging;
using W3cDom.Conformance.Cli;

namespace W3cDom.Conformance.Docs;

/// <summary>Builds and runs a sample as the <c>Program.cs</c> of a new console project that references the library.</summary>
internal static class SampleProgram
{
    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp14);

    private static readonly string[] Usings =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks", "W3cDom"];

    // Every sample is added to this one compilation, so the references are read only once.
    private static readonly CSharpCompilation EmptyProject = CSharpCompilation.Create(
        "Sample",
        [CSharpSyntaxTree.ParseText(string.Concat(Usings.Select(name => $"global using {name};")), Language)],
        References().Select(path => MetadataReference.CreateFromFile(path)),
        new CSharpCompilationOptions(
            OutputKind.ConsoleApplication,
            nullableContextOptions: NullableContextOptions.Enable,
            generalDiagnosticOption: ReportDiagnostic.Error,
            warningLevel: 10));

    /// <summary>Fails the test on any warning or error, which it places by the line of the page.</summary>
    public static MethodInfo Compile(string page, CodeBlock sample) => Compile(page, new string('\n', sample.Line - 1) + sample.Text);

    public static MethodInfo Compile(string path, string program)
    {
        SyntaxTree source = CSharpSyntaxTree.ParseText(program, Language, path);
        using var image = new MemoryStream();
        EmitResult result = EmptyProject.AddSyntaxTrees(source).Emit(image);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error)));
        return Assembly.Load(image.ToArray()).EntryPoint;
    }

    /// <summary>
    /// Runs in an empty folder, and gives all that was printed. The console and the working directory belong to the whole
    /// process, so the calling test must be marked <see cref="DoNotParallelizeAttribute"/>.
    /// </summary>
    public static string Run(MethodInfo main, Action before = null, Action after = null)
    {
        using var folder = new ScratchFolder();
        using var printed = new StringWriter(CultureInfo.InvariantCulture);
        (TextWriter output, TextWriter error, string directory, CultureInfo culture) = (Console.Out, Console.Error, Environment.CurrentDirectory, CultureInfo.CurrentCulture);
        try
        {
            Enter(printed, printed, folder.Root, CultureInfo.InvariantCulture);
            before?.Invoke();
            object exitCode = main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
            Assert.AreEqual(0, exitCode ?? 0, "The sample's exit code.");
            after?.Invoke();
        }
        finally
        {
            Enter(output, error, directory, culture);
        }

        return printed.ToString().ReplaceLineEndings("\n");
    }

    private static void Enter(TextWriter output, TextWriter error, string directory, CultureInfo culture)
    {
        Console.SetOut(output);
        Console.SetError(error);
        Environment.CurrentDirectory = directory;
        CultureInfo.CurrentCulture = culture;
    }

    // The runtime and the library, but none of the packages that only the tests have.
    private static IEnumerable<string> References() => ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
        .Where(path => path.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal))
        .Concat(new[] { typeof(INode), typeof(DOMParser), typeof(W3cDom.Jaxp.QName), typeof(ILogger) }
            .Select(type => type.Assembly.Location));
}
