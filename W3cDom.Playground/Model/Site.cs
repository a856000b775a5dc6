using W3cDom.Cli;

namespace W3cDom.Playground;

/// <summary>What the page needs once.</summary>
internal sealed record Site(IReadOnlyList<Ink> Inks, IEnumerable<string[]> Notes, Lesson[] Lessons);
