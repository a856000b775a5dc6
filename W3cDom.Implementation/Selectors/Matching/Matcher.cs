using System.Runtime.InteropServices;
using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>
/// The state of one query. It matches chains of steps by backtracking, on a stack of its own. Whether a step succeeds from an element
/// on does not depend on how it was reached, so outcomes are remembered, and the time is bounded by elements times steps.
/// </summary>
/// <param name="scope">What <c>:scope</c> matches.</param>
internal sealed class Matcher(INode? scope)
{
    // Most candidates are settled by a few choices, which cost less to make again than to remember.
    private const int ChoicesNotRemembered = 24;

    private readonly List<Choice> open = [];
    private Memo<bool> outcomes;
    private long choicesMade;

    private enum Untried
    {
        Children,
        Beyond,
        Nothing,
    }

    public INode? Scope => scope;

    public Positions Positions => field ??= new Positions(this);

    /// <summary>For a step: whether it and the rest match at an element or further along its axis.</summary>
    public ref Memo<bool> Outcomes => ref outcomes;

    private ref Choice Latest => ref CollectionsMarshal.AsSpan(open)[^1];

    /// <summary>Tests one candidate of the query.</summary>
    public bool Matches(SelectorList selectors, ElementImpl candidate)
    {
        choicesMade = 0;
        return selectors.Matches(candidate, this);
    }

    /// <summary>Whether a chain matches from <paramref name="origin"/>. A selector inside a pseudo-class calls this again.</summary>
    public bool Follows(Step first, ElementImpl origin)
    {
        int outer = open.Count;
        bool found = Advance(first, first.StartFrom(origin));
        while (!found && open.Count > outer)
        {
            found = Backtrack();
        }

        while (open.Count > outer)
        {
            Close(outcome: true);
        }

        return found;
    }

    // Goes from step to step for as long as the first element on each axis fits.
    private bool Advance(Step step, ElementImpl? element)
    {
        while (element is not null)
        {
            if (step.HasChoices)
            {
                if (outcomes.Recall(step, element) is bool known)
                {
                    return known;
                }

                // An element of the wrong name leaves one way on, and so needs no entry unless its outcome is to be remembered.
                if (++choicesMade <= ChoicesNotRemembered && step.Axis != Axis.Descendants && !step.Compound.Name.Matches(element.QName))
                {
                    element = step.Beyond(element);
                    continue;
                }

                open.Add(new Choice(step, element, step.Axis == Axis.Descendants ? Untried.Children : Untried.Beyond));
            }

            if (!step.Compound.Matches(element, this))
            {
                return false;
            }

            if (step.Next is null)
            {
                return true;
            }

            if (step.NearestDecides)
            {
                Latest.Untried = Untried.Nothing;
            }

            step = step.Next;
            element = step.StartFrom(element);
        }

        return false;
    }

    // Tries the next alternative to the latest choice, or gives that choice up.
    private bool Backtrack()
    {
        (Step step, ElementImpl element, Untried untried) = Latest;
        switch (untried)
        {
            case Untried.Children:
                Latest.Untried = Untried.Beyond;
                return Advance(step, Relatives.FirstChild(element));
            case Untried.Beyond:
                Latest.Untried = Untried.Nothing;
                return Advance(step, step.Beyond(element));
            default:
                Close(outcome: false);
                return false;
        }
    }

    private void Close(bool outcome)
    {
        if (choicesMade > ChoicesNotRemembered)
        {
            outcomes.Note(Latest.Step, Latest.Element, outcome);
        }

        open.RemoveAt(open.Count - 1);
    }

    /// <summary>An element that was picked for a step, and what is left to try in its place.</summary>
    private record struct Choice(Step Step, ElementImpl Element, Untried Untried);
}
