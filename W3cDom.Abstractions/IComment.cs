namespace W3cDom;

/// <summary>A comment. Its data is what stands between <c>&lt;!--</c> and <c>--&gt;</c>.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1728279322"/>
public interface IComment : ICharacterData;
