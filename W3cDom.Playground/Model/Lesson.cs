namespace W3cDom.Playground;

/// <summary>A page of <c>docs/lessons</c>.</summary>
internal sealed record Lesson(string Name, string Title, Exercise[] Exercises);
