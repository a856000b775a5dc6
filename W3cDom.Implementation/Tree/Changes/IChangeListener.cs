namespace W3cDom.Tree;

/// <summary>What a cache or a module implements to follow a document. <see cref="DocumentImpl.Listener{T}"/> subscribes it.</summary>
internal interface IChangeListener
{
    /// <summary>
    /// Hears a change, in no particular order with other listeners. An edit may be half done, so this must not edit the tree or
    /// call the program's code, but leave that to <see cref="ChangeChannel.Defer"/>. The exceptions are copies and
    /// normalizing, which are announced when all is done.
    /// </summary>
    void OnChange(in Change change, ChangeChannel channel);
}
