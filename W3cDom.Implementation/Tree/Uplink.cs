using System.Runtime.CompilerServices;

namespace W3cDom.Tree;

/// <summary>
/// The one word in which a node keeps its container and, if that is remembered, the node before it in its chain.
/// Most chains are short or only read forwards, and a field for the way back would make every node up to a sixth larger.
/// The word is replaced as a whole, so a reader may call <see cref="Remember"/> while others read.
/// </summary>
internal struct Uplink(NodeImpl container)
{
    // The container, or a Pair.
    private object held = container;

    public readonly NodeImpl Container
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            object seen = held;
            return seen is Pair pair ? pair.Container : Unsafe.As<NodeImpl>(seen);
        }
    }

    /// <summary>Null unless it is remembered.</summary>
    public readonly NodeImpl? Before => (held as Pair)?.Before;

    public void Remember(NodeImpl before)
    {
        if (!TryUpdate(before))
        {
            held = new Pair(Container, before);
        }
    }

    /// <summary>Keeps <see cref="Before"/> right if it is remembered, and otherwise returns false.</summary>
    public readonly bool TryUpdate(NodeImpl before)
    {
        var pair = held as Pair;
        pair?.Before = before;
        return pair is not null;
    }

    private sealed class Pair(NodeImpl container, NodeImpl before)
    {
        public NodeImpl Container => container;

        public NodeImpl Before { get; set; } = before;
    }
}
