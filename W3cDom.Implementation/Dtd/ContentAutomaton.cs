namespace W3cDom.Dtd;

/// <summary>
/// Matches child elements against a content model, one step for each, without backtracking. The pattern becomes a
/// nondeterministic automaton of its own size (Thompson's construction). Sets of its nodes are the states that a match moves
/// through; each is made when a document first reaches it, so even an ambiguous model is matched exactly.
/// </summary>
internal sealed class ContentAutomaton
{
    // An ambiguous model can have exponentially many states. Past this many nodes in all of them, new ones are not kept.
    private const int MaxKeptNodes = 1 << 20;

    private readonly List<Node> nodes = [];
    private readonly Dictionary<int[], State> states = new(EqualityComparer<int[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), HashOf));
    private readonly int final;
    private int keptNodes;

    public ContentAutomaton(List<Particle> pattern)
    {
        // Each part of the pattern has one node to enter it by and one, so far without exits, to leave it by.
        var parts = new Stack<(int In, int Out)>();
        foreach (Particle particle in pattern)
        {
            (int In, int Out) last = particle.Name is null ? parts.Pop() : default;
            int exit = particle.Operator is ',' or '|' ? last.Out : Add(default);
            switch (particle.Operator)
            {
                case ',':
                    (int In, int Out) before = parts.Pop();
                    nodes[before.Out] = new Node(null, last.In);
                    parts.Push((before.In, exit));
                    break;
                case '|':
                    (int In, int Out) other = parts.Pop();
                    nodes[last.Out] = new Node(null, other.Out);
                    parts.Push((Add(new Node(null, other.In, last.In)), other.Out));
                    break;
                case '?' or '*' or '+':
                    nodes[last.Out] = new Node(null, exit, particle.Operator == '?' ? null : last.In);
                    parts.Push((particle.Operator == '+' ? last.In : Add(new Node(null, last.In, exit)), exit));
                    break;
                default:
                    parts.Push((Add(new Node(particle.Name, exit)), exit));
                    break;
            }
        }

        (int start, final) = parts.Pop();
        Start = StateOf([start]);
    }

    public State Start { get; }

    /// <summary>The state after one more child; null if that child is not allowed here.</summary>
    public State? Step(State state, string name)
    {
        if (state.Steps.TryGetValue(name, out State? next))
        {
            return next;
        }

        int[] targets = [.. state.Nodes.Where(node => nodes[node].Name == name).Select(node => nodes[node].Next!.Value)];
        next = targets.Length == 0 ? null : StateOf(targets);
        if (next is not null && keptNodes < MaxKeptNodes)
        {
            state.Steps[name] = next;
        }

        return next;
    }

    public bool CanEnd(State state) => Array.BinarySearch(state.Nodes, final) >= 0;

    public IEnumerable<string> Expected(State state) => state.Nodes.Select(node => nodes[node].Name).OfType<string>().Distinct();

    private static int HashOf(int[] set) => set.Aggregate(0, HashCode.Combine);

    private int Add(Node node)
    {
        nodes.Add(node);
        return nodes.Count - 1;
    }

    // The state of all nodes that can be reached from these without reading a child.
    private State StateOf(int[] from)
    {
        var seen = new HashSet<int>(from);
        var pending = new Stack<int>(seen);
        while (pending.TryPop(out int index))
        {
            ReadOnlySpan<int?> freeExits = nodes[index] is { Name: null } node ? [node.Next, node.Other] : [];
            foreach (int? exit in freeExits)
            {
                if (exit is int target && seen.Add(target))
                {
                    pending.Push(target);
                }
            }
        }

        int[] set = [.. seen.Where(index => index == final || nodes[index].Name is not null).Order()];
        if (!states.TryGetValue(set, out State? state))
        {
            state = new State(set);
            if (keptNodes < MaxKeptNodes)
            {
                states[set] = state;
                keptNodes += set.Length + 16;
            }
        }

        return state;
    }

    internal sealed class State(int[] nodes)
    {
        public int[] Nodes => nodes;

        public Dictionary<string, State> Steps { get; } = [];
    }

    /// <summary>
    /// With a name, a node reads that child and goes to <paramref name="Next"/>. Without, it leads freely to both exits.
    /// </summary>
    private readonly record struct Node(string? Name, int? Next, int? Other = null);
}
