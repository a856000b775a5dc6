namespace W3cDom.Selectors;

/// <summary>A complex selector: what the element itself must be, and the steps that must match from there.</summary>
internal readonly record struct Selector(Compound Subject, Step? Steps);
