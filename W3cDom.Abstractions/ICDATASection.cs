namespace W3cDom;

/// <summary>
/// Text that is written as a CDATA section, where markup characters need no escaping. <see cref="INode.Normalize"/>
/// never joins it to its neighbours.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-667469212"/>
public interface ICDATASection : IText;
