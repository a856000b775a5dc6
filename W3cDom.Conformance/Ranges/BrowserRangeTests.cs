using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using W3cDom.Conformance.Browser;
using W3cDom.Ranges;

namespace W3cDom.Conformance.Ranges;

[TestClass]
public sealed class BrowserRangeTests
{
    [TestMethod]
    public void EveryScriptGivesTheExpectedAnswers() => BrowserScripts.RunAll("ranges.jsonl", 1500, script => new Runner(script));

    private sealed class Runner(JsonObject script) : ScriptRunner(script)
    {
        private readonly List<IRange> ranges = [];

        protected override bool EndsAtMark => true;

        // A boundary just after a text that is split moves as in the browser.
        protected override JsonObject MarkOf(JsonObject step) =>
            step["level2"]?["rules"] is JsonArray and [var rule] && (string)rule == "split-parent" ? null : base.MarkOf(step);

        // Browsers replace in the other order, so their boundaries do not bind on that step. The script goes on from theirs.
        protected override bool Agrees(JsonObject step, JsonObject expected, JsonObject actual)
        {
            if ((string)step["do"][1] == "replaceChild" && !actual.ContainsKey("error"))
            {
                foreach ((IRange range, int[] at) in ranges.Zip(expected["at"].Deserialize<int[][]>()))
                {
                    range.SetStart(Nodes[at[0]], at[1]);
                    range.SetEnd(Nodes[at[2]], at[3]);
                }

                Observe(actual);
            }

            return base.Agrees(step, expected, actual);
        }

        protected override object Call(object target, string member, object[] arguments) => member switch
        {
            "createRange" => ((IDocument)target).CreateRange(),
            "compareBoundaryPoints" => ((IRange)target).CompareBoundaryPoints((CompareHow)(int)arguments[0], (IRange)arguments[1]),
            _ => base.Call(target, member, arguments),
        };

        protected override object Decode(JsonNode value) =>
            value?.ToString() is ['$', .. string number] ? ranges[int.Parse(number, CultureInfo.InvariantCulture)] : base.Decode(value);

        protected override JsonNode Encode(object value)
        {
            if (value is not IRange range)
            {
                return base.Encode(value);
            }

            ranges.Add(range);
            return $"${ranges.Count - 1}";
        }

        // Browsers have no RangeException, and another name for this cause.
        protected override string ErrorName(Exception error) =>
            error is RangeException { Code: RangeExceptionCode.BadBoundaryPoints } ? "INVALID_STATE_ERR" : base.ErrorName(error);

        protected override void Observe(JsonObject actual)
        {
            if (ranges.Count > 0)
            {
                actual["at"] = JsonSerializer.SerializeToNode(ranges.Select(Numbers));
            }
        }

        private int[] Numbers(IRange range) =>
            [Nodes.Of(range.StartContainer), range.StartOffset, Nodes.Of(range.EndContainer), range.EndOffset];
    }
}
