namespace W3cDom.Level3;

/// <summary><see cref="IUserDataHandler.Handle"/> as a delegate.</summary>
public delegate void UserDataCallback(UserDataOperation operation, string key, object data, INode src, INode? dst);
