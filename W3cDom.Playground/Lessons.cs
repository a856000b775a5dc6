using Markdig;
using Markdig.Syntax;

namespace W3cDom.Playground;

/// <summary>Cuts each page of <c>docs/lessons</c> into exercises: a question, its sample, and what follows the sample's output.</summary>
internal static class Lessons
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UsePipeTables().DisableHtml().Build();

    public static Lesson[] All() => [.. Resources.In("lessons").Select(page => Read(page.Name, page.Content)).OrderBy(NumberOf)];

    private static int NumberOf(Lesson lesson) => int.TryParse(lesson.Title.Split('.')[0], out int number) ? number : int.MaxValue;

    private static Lesson Read(string name, Stream content)
    {
        using var reader = new StreamReader(content);
        string page = reader.ReadToEnd().ReplaceLineEndings("\n");
        Block[] blocks = [.. Markdown.Parse(page, Pipeline).Where(block => block is not LinkReferenceDefinitionGroup)];
        int[] samples = [.. Enumerable.Range(0, blocks.Length).Where(i => blocks[i] is FencedCodeBlock { Info: "csharp" })];
        return new Lesson(name, page[2..page.IndexOf('\n')], [.. samples.Select(ExerciseAt)]);

        // The block before a sample asks its question, and the one after it is its output, which the run will give.
        Exercise ExerciseAt(int sample, int number)
        {
            int end = number + 1 < samples.Length ? samples[number + 1] - 1 : blocks.Length;
            string question = Html(blocks[(number == 0 ? 1 : sample - 1)..sample]);
            return new Exercise(question, ((FencedCodeBlock)blocks[sample]).Lines + "\n", Html(blocks[(sample + 2)..end]));
        }

        string Html(Block[] part) =>
            part is [] ? string.Empty : Markdown.ToHtml(page[part[0].Span.Start..(part[^1].Span.End + 1)], Pipeline);
    }
}
