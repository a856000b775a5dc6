namespace W3cDom.Level3;

/// <summary>Hears what happens to a node that has user data. <c>SetUserData</c> takes a lambda in its place too.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#UserDataHandler"/>
public interface IUserDataHandler
{
    /// <summary>Called once for each key, when the operation is complete.</summary>
    /// <remarks>
    /// <paramref name="src"/> is the node that has the data, and <paramref name="dst"/> its copy, or null if none was made.
    /// </remarks>
    void Handle(UserDataOperation operation, string key, object data, INode src, INode? dst);
}
