using W3cDom.Level3;

namespace W3cDom.Conformance.DomSuite.Language;

/// <summary>The test language's handler for user data, which keeps each call.</summary>
internal sealed class UserDataMonitor : IUserDataHandler
{
    public List<object> AllNotifications { get; } = [];

    public void Handle(UserDataOperation operation, string key, object data, INode src, INode dst) => AllNotifications.Add(new Notification(operation, key, data, src, dst));

    internal sealed record Notification(UserDataOperation Operation, string Key, object Data, INode Src, INode Dst);
}
