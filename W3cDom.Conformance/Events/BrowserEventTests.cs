using System.Text.Json;
using System.Text.Json.Nodes;
using W3cDom.Conformance.Browser;
using W3cDom.Events;

namespace W3cDom.Conformance.Events;

[TestClass]
public sealed class BrowserEventTests
{
    [TestMethod]
    public void EveryScriptGivesTheExpectedAnswers() => BrowserScripts.RunAll("events.jsonl", 167, script => new Runner(script));

    private sealed class Runner(JsonObject script) : ScriptRunner(script)
    {
        private readonly Dictionary<string, Action<IEvent>> listeners = [];

        // Null in a step that dispatches nothing.
        private List<string> calls;

        protected override object Call(object target, string member, object[] arguments)
        {
            var node = (INode)target;
            switch (member)
            {
                case "addEventListener":
                    node.AddEventListener((string)arguments[0], Listener((string)arguments[1]), (bool)arguments[2]);
                    return null;
                case "removeEventListener":
                    node.RemoveEventListener((string)arguments[0], Listener((string)arguments[1]), (bool)arguments[2]);
                    return null;
                case "remove":
                    node.Remove();
                    return null;
                case "dispatch":
                    calls ??= [];
                    IEvent evt = Document.CreateEvent("Events");
                    evt.InitEvent((string)arguments[0], (bool)arguments[1], (bool)arguments[2]);
                    return node.DispatchEvent(evt);
                default:
                    return base.Call(target, member, arguments);
            }
        }

        protected override void Observe(JsonObject actual)
        {
            if (calls is not null)
            {
                actual["calls"] = JsonSerializer.SerializeToNode(calls);
                calls = null;
            }
        }

        private Action<IEvent> Listener(string name)
        {
            listeners.TryAdd(name, evt => Hear(name, evt));
            return listeners[name];
        }

        private void Hear(string name, IEvent evt)
        {
            calls.Add($"{name} #{Nodes.Of(evt.CurrentTarget)} {evt.EventPhase:D}{(evt.DefaultPrevented ? " prevented" : null)}");
            foreach (JsonArray action in Script["listeners"][name].AsArray().Cast<JsonArray>())
            {
                _ = ((string)action[0], (string)action[1]) switch
                {
                    ("event", "throw") => throw new InvalidOperationException("The script throws."),
                    ("event", string member) => base.Call(evt, member, []),
                    _ => Do(action),
                };
            }
        }
    }
}
