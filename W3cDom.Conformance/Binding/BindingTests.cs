using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace W3cDom.Conformance.Binding;

/// <summary>Holds W3cDom.Abstractions to spec/binding.md, by writing each line as the page should have it.</summary>
[TestClass]
public sealed class BindingTests
{
    private static readonly Assembly Abstractions = typeof(INode).Assembly;
    private static readonly Type[] Interfaces = [.. Abstractions.GetExportedTypes().Where(type => type.IsInterface)];
    private static readonly XElement[] DocComments = [.. XDocument.Load(Path.ChangeExtension(Abstractions.Location, ".xml")).Descendants("member")];

    // The lines of the page that declare something, by heading.
    private static readonly Dictionary<string, string[]> Page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "binding.md"))
        .Split("\n## ")[1..]
        .Select(section => section.Split('\n'))
        .ToDictionary(lines => lines[0], lines => lines.Where(line => Regex.IsMatch(line, @"^(\| )?`")).ToArray());

    public static IEnumerable<string> InterfaceNames => Interfaces.Select(type => type.Name[1..]);

    [TestMethod]
    public void ThereAreTheSeventeenInterfacesOfThePage()
    {
        Assert.HasCount(17, Interfaces);
        AssertSameLines(Page.Keys.Except(["Rules", "Constants"]), InterfaceNames);
    }

    [TestMethod]
    [DynamicData(nameof(InterfaceNames))]
    public void SignaturesCodesAndAnchorsAreThoseOfThePage(string name)
    {
        Type type = Interfaces.Single(candidate => candidate.Name == "I" + name);
        IEnumerable<string> rows = type.GetMembers(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static)
            .Where(member => member is not MethodInfo { IsSpecialName: true })
            .Select(member => $"| `{char.ToLowerInvariant(member.Name[0])}{member.Name[1..]}` | `{Signatures.Of(member)}` |{Codes(member)} | {Link(member)} |");

        AssertSameLines(Page[name], rows.Append($"`{Signatures.Of(type)}`, {Link(type)}"));
    }

    [TestMethod]
    public void ConstantsAreThoseOfThePage() => AssertSameLines(
        Page["Constants"],
        Abstractions.GetExportedTypes().Where(type => type.IsEnum)
            .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
            .Select(field => $"| `{IdlName(DocOf(field).Element("summary"))}` | `{field.DeclaringType.Name}.{field.Name}` | {field.GetRawConstantValue()} |"));

    private static void AssertSameLines(IEnumerable<string> page, IEnumerable<string> assembly) => Assert.IsTrue(
        page.Order().SequenceEqual(assembly.Order()),
        $"Only on the page:\n{string.Join('\n', page.Except(assembly))}\nOnly in the assembly:\n{string.Join('\n', assembly.Except(page))}");

    private static string Codes(MemberInfo member) => string.Join(',', DocOf(member).Elements("exception").Select(exception => " " + IdlName(exception)));

    private static string IdlName(XElement doc) => doc.Value.Split(':')[0].Trim();

    private static string Link(MemberInfo member)
    {
        string address = (string)DocOf(member).Element("seealso").Attribute("href");
        return $"[{address.Split('#')[1]}]({address})";
    }

    // A doc comment is named like "M:W3cDom.INode.CloneNode(System.Boolean)".
    private static XElement DocOf(MemberInfo member)
    {
        string name = member is Type type ? type.FullName : $"{member.DeclaringType.FullName}.{member.Name}";
        return DocComments.Single(doc => ((string)doc.Attribute("name"))[2..].Split('(')[0] == name);
    }
}
