using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace W3cDom.Playground;

/// <summary>The learner's code as the <c>Program.cs</c> of a console project, in which <c>doc</c> is the XML on the page.</summary>
internal sealed class LearnersProgram
{
    private const string Prelude = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Text; global using W3cDom; global using static ThePage;
        static class ThePage
        {
            public static IDocument doc = null!;
            public static Action<int> At = null!;
            public static Func<IDisposable> InCall = null!;
            public static Action<int, bool, object?[]> After = null!;
        }
        """;

    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp14);

    // Every program is added to this one compilation, so the references are read only once. A page has no threads to build on.
    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "Program",
        [CSharpSyntaxTree.ParseText(Prelude, Language)],
        Resources.In("references").Select(file => MetadataReference.CreateFromStream(file.Content)),
        new CSharpCompilationOptions(
            OutputKind.ConsoleApplication, concurrentBuild: false, nullableContextOptions: NullableContextOptions.Annotations));

    private readonly SemanticModel model;

    public LearnersProgram(string code)
    {
        // The empty statement makes a program of code that has none.
        SyntaxTree source = CSharpSyntaxTree.ParseText(code, Language);
        bool isEmpty = source.GetCompilationUnitRoot().Members.Count == 0;
        source = isEmpty ? CSharpSyntaxTree.ParseText(code + "\n;", Language) : source;
        model = Empty.AddSyntaxTrees(source).GetSemanticModel(source);
        Errors = ErrorsIn(model.GetDiagnostics());
    }

    public Problem[] Errors { get; private set; }

    /// <summary>Whether it uses the page's <c>doc</c>, and not only one of its own.</summary>
    public bool UsesPageDocument => model.SyntaxTree.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>()
        .Any(name => name.Identifier.Text == "doc" && model.GetSymbolInfo(name).Symbol?.ContainingType?.Name == "ThePage");

    /// <summary>Loads it with calls to the recorder around its statements. Null if that finds <see cref="Errors"/>.</summary>
    public Assembly? Load(Recorder recorder)
    {
        SyntaxTree stepping = CSharpSyntaxTree.ParseText(new StepInserter(model).Rewrite(), Language);
        using var image = new MemoryStream();
        Errors = ErrorsIn(Empty.AddSyntaxTrees(stepping).WithAssemblyName($"Program{Guid.NewGuid():N}").Emit(image).Diagnostics);
        if (Errors.Length > 0)
        {
            return null;
        }

        var program = Assembly.Load(image.ToArray());
        Type page = program.GetType("ThePage")!;
        page.GetField("doc")!.SetValue(null, recorder.Document);
        page.GetField("At")!.SetValue(null, new Action<int>(recorder.At));
        page.GetField("InCall")!.SetValue(null, new Func<IDisposable>(recorder.InCall));
        page.GetField("After")!.SetValue(null, new Action<int, bool, object?[]>(recorder.After));
        return program;
    }

    private static Problem[] ErrorsIn(IEnumerable<Diagnostic> found) =>
        [.. found.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Take(20).Select(ProblemOf)];

    private static Problem ProblemOf(Diagnostic error)
    {
        LinePosition start = error.Location.GetLineSpan().StartLinePosition;
        return new Problem(
            "code", start.Line + 1, start.Character + 1, $"Compiler error {error.Id}", error.GetMessage(CultureInfo.InvariantCulture));
    }
}
