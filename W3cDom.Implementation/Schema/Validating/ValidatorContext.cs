using System.Xml;
using W3cDom.Syntax;

namespace W3cDom.Schema;

/// <summary>
/// What System.Xml's validator asks of its caller: names, namespaces and places. The table of names does not grow once it is
/// closed, for the validator would add each value of a name type to it.
/// </summary>
internal sealed class ValidatorContext : XmlNameTable, IXmlNamespaceResolver, IXmlLineInfo
{
    private readonly NameTable names = new();
    private readonly Dictionary<string, string> anyPrefixes;
    private readonly IAssessed assessed;

    public ValidatorContext(CompiledSchemas schemas, IAssessed assessed)
    {
        this.assessed = assessed;
        anyPrefixes = schemas.TargetNamespaces.Append(XmlNamespaces.Xml).Distinct().ToDictionary(uri => uri, names.Add);
    }

    public bool IsClosed { get; set; }

    public int LineNumber => assessed.Mark.Line;

    public int LinePosition => assessed.Mark.Column;

    public bool HasLineInfo() => true;

    public override string Add(string array) => IsClosed ? names.Get(array) ?? array : names.Add(array);

    public override string Add(char[] array, int offset, int length) => Add(new string(array, offset, length));

    public override string? Get(string array) => names.Get(array);

    public override string? Get(char[] array, int offset, int length) => names.Get(array, offset, length);

    public string? LookupNamespace(string prefix) => assessed.ResolveNamespace(prefix) ?? (prefix.Length == 0 ? string.Empty : null);

    public string? LookupPrefix(string namespaceName) => null;

    // The validator asks only to refuse a default attribute whose namespace has no prefix. A DOM attribute needs none.
    public IDictionary<string, string> GetNamespacesInScope(XmlNamespaceScope scope) => anyPrefixes;
}
