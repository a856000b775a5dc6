using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>A compound selector, the axis on which it is looked for, and the step that must match from there.</summary>
internal sealed class Step(Axis axis, Compound compound, Step? next)
{
    public Axis Axis => axis;

    public Compound Compound => compound;

    public Step? Next => next;

    /// <summary>Whether the axis can have more than one element.</summary>
    public bool HasChoices { get; } =
        axis is Axis.Ancestors or Axis.EarlierSiblings or Axis.Children or Axis.Descendants or Axis.LaterSiblings;

    /// <summary>Whether the next step sees from the nearest element that fits all that it would see from a farther one.</summary>
    public bool NearestDecides { get; } = (axis, next?.Axis)
        is (Axis.Ancestors, Axis.Ancestors)
        or (Axis.EarlierSiblings, Axis.EarlierSiblings or Axis.Parent or Axis.Ancestors)
        or (Axis.Children or Axis.LaterSiblings, Axis.LaterSiblings);

    /// <summary>The first element on the axis.</summary>
    public ElementImpl? StartFrom(ElementImpl origin) => axis switch
    {
        Axis.Parent or Axis.Ancestors => Relatives.Parent(origin),
        Axis.PreviousSibling or Axis.EarlierSiblings => Relatives.Previous(origin),
        Axis.Children or Axis.Descendants => Relatives.FirstChild(origin),
        _ => Relatives.Next(origin),
    };

    /// <summary>Where an axis with choices goes on after an element. That of descendants also branches off into its children.</summary>
    public ElementImpl? Beyond(ElementImpl element) => axis switch
    {
        Axis.Ancestors => Relatives.Parent(element),
        Axis.EarlierSiblings => Relatives.Previous(element),
        _ => Relatives.Next(element),
    };
}
