using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace W3cDom.Playground;

/// <summary>Writes calls to the <see cref="Recorder"/> into a program's text. It adds no line break, so lines keep their numbers.</summary>
internal sealed class StepInserter(SemanticModel model) : CSharpSyntaxWalker
{
    private readonly SourceText source = model.SyntaxTree.GetText();
    private readonly StringBuilder result = new();
    private int copied;
    private int calls;

    public string Rewrite()
    {
        Visit(model.SyntaxTree.GetRoot());
        Insert(source.Length, string.Empty);
        return result.ToString();
    }

    public override void Visit(SyntaxNode? node)
    {
        if (node is not StatementSyntax statement || statement is LocalFunctionStatementSyntax)
        {
            base.Visit(node);
            return;
        }

        (string before, string after) = Around(statement);
        Insert(statement.SpanStart, before);
        if (statement is BlockSyntax block)
        {
            Insert(block.OpenBraceToken.Span.End, AtStartOf(block));
        }

        base.Visit(statement);
        Insert(statement.Span.End, after);
    }

    private static bool IsLoop(SyntaxNode? node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    // What cannot be boxed, or is not this function's own, is left out: naming it could keep the program from compiling.
    private static bool CanShow(ISymbol variable, ISymbol? function)
    {
        ITypeSymbol? type = (variable as ILocalSymbol)?.Type ?? (variable as IParameterSymbol)?.Type;
        bool isBoxable = type is { IsRefLikeType: false } and not (IPointerTypeSymbol or ITypeParameterSymbol { AllowsRefLikeType: true });
        return isBoxable && !variable.IsImplicitlyDeclared && SymbolEqualityComparer.Default.Equals(variable.ContainingSymbol, function);
    }

    private (string Before, string After) Around(StatementSyntax statement)
    {
        string at = $"global::ThePage.At({LineOf(statement)}); ";
        (string before, string after) = statement switch
        {
            ExpressionStatementSyntax or LocalDeclarationStatementSyntax => (at, Step(statement, statement, isDone: true)),
            BlockSyntax or EmptyStatementSyntax or TryStatementSyntax or LabeledStatementSyntax => (string.Empty, string.Empty),
            _ when IsLoop(statement) => (at, string.Empty),
            _ => (at + Step(statement, statement, isDone: false), string.Empty),
        };

        // Each round of a loop is a step at the loop's own line.
        if (IsLoop(statement.Parent))
        {
            string atLoop = $"global::ThePage.At({LineOf(statement.Parent!)}); ";
            return ("{ " + atLoop + Step(statement.Parent!, statement, isDone: false) + before, after + atLoop + "}");
        }

        bool needsBraces = statement is not BlockSyntax
            && statement.Parent is not (BlockSyntax or GlobalStatementSyntax or SwitchSectionSyntax or LabeledStatementSyntax);
        return needsBraces ? ("{ " + before, after + "}") : (before, after);
    }

    private string AtStartOf(BlockSyntax block) => block.Parent switch
    {
        LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax or BaseMethodDeclarationSyntax or AccessorDeclarationSyntax =>
            $"using var __call{calls++} = global::ThePage.InCall(); ",
        CatchClauseSyntax clause => Step(clause, block, isDone: false),
        _ => string.Empty,
    };

    // A step at the line of one node, with the variables that have a value just before or after a statement.
    private string Step(SyntaxNode place, StatementSyntax statement, bool isDone)
    {
        DataFlowAnalysis? flow = model.AnalyzeDataFlow(statement);
        IEnumerable<ISymbol> assigned = flow is not { Succeeded: true } ? []
            : isDone ? flow.DefinitelyAssignedOnExit
            : flow.DefinitelyAssignedOnEntry;
        int position = statement.SpanStart;
        ISymbol? function = model.GetEnclosingSymbol(position);
        IEnumerable<string> pairs = assigned
            .Where(variable => CanShow(variable, function) && !variable.Locations.IsEmpty)
            .Where(variable => variable.Locations[0].SourceSpan.Start < (isDone ? statement.Span.End : position))
            .Where(variable => model.LookupSymbols(position, name: variable.Name).Contains(variable, SymbolEqualityComparer.Default))
            .OrderBy(variable => variable.Locations[0].SourceSpan.Start)
            .Select(variable => $"\"{variable.Name}\", (object?)@{variable.Name}");
        string isTopLevel = function?.Name == WellKnownMemberNames.TopLevelStatementsEntryPointMethodName ? "true" : "false";
        return $" global::ThePage.After({LineOf(place)}, {isTopLevel}, [{string.Join(", ", pairs)}]); ";
    }

    private int LineOf(SyntaxNode node) => source.Lines.IndexOf(node.SpanStart) + 1;

    // The walk goes through the text in order.
    private void Insert(int position, string text)
    {
        result.Append(source.ToString(TextSpan.FromBounds(copied, position))).Append(text);
        copied = position;
    }
}
