using System.Xml;

namespace W3cDom.TestSuite;

/// <summary>Opens the <c>.ent</c> files that tests include. The DTDs that they name do not exist, and are read as empty.</summary>
internal sealed class TestEntities : XmlResolver
{
    public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn) =>
        absoluteUri is { IsFile: true, IsUnc: false } && Path.GetExtension(absoluteUri.LocalPath) == ".ent"
            ? File.OpenRead(absoluteUri.LocalPath)
            : Stream.Null;
}
