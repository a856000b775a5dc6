using System.Text;
using System.Xml;

namespace W3cDom.Benchmarks;

/// <summary>A document to measure on.</summary>
internal sealed record Sample(string Name, byte[] Bytes)
{
    /// <summary>A document of 1 kB, shaped like a message or a settings file.</summary>
    public static Sample Small { get; } = new("1 kB", Generate(1000));

    private readonly Lazy<(XmlElement Element, XmlAttribute Attribute)> query = new(() => ChooseQuery(Bytes));

    /// <inheritdoc cref="ChooseQuery"/>
    public (XmlElement Element, XmlAttribute Attribute) Query => query.Value;

    public Names Names => field ??= new Names(Query.Element, Query.Attribute);

    /// <summary>Where it is saved to, so that no library pays for growing a buffer.</summary>
    public MemoryStream Output => field ??= new MemoryStream(2 * Bytes.Length);

    public static Sample[] InFolder(string folder) =>
        Directory.GetFiles(folder)
            .Order(StringComparer.OrdinalIgnoreCase)
            .Select(path => new Sample(Path.GetFileName(path), File.ReadAllBytes(path)))
            .ToArray();

    /// <summary>An indented list of orders that is at least this long.</summary>
    public static byte[] Generate(int length)
    {
        using var output = new MemoryStream();
        output.Write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<orders xmlns=\"urn:example:orders\" xmlns:m=\"urn:example:money\">\n"u8);
        for (int i = 0; output.Length < length - 40; i++)
        {
            output.Write(Encoding.UTF8.GetBytes(FormattableString.Invariant($"""
                  <order id="o{i}" placed="2024-03-{10 + (i % 19)}">
                    <customer>Tea room no. {i % 977}</customer>
                    <line sku="T-{(i * 7) % 10007}" count="{1 + (i % 9)}">Sencha &amp; rice, thé vert</line>
                    <m:total currency="EUR">{i % 500}.90</m:total>
                    <paid/>
                  </order>

                """)));
        }

        output.Write("</orders>\n"u8);
        return output.ToArray();
    }

    /// <summary>
    /// What to search for: the commonest pair of an element and an attribute; without any attributes, the commonest element.
    /// The commonest name makes the most nodes, so it is the hardest case for a tree that is made on first touch.
    /// </summary>
    private static (XmlElement Element, XmlAttribute Attribute) ChooseQuery(byte[] xml)
    {
        XmlDocument document = XmlDocumentContender.Load(xml);
        IEnumerable<XmlElement> elements = document.GetElementsByTagName("*").Cast<XmlElement>();
        List<XmlAttribute> attributes = elements
            .SelectMany(element => element.Attributes.Cast<XmlAttribute>())
            .Where(attribute => !attribute.Name.StartsWith("xmlns", StringComparison.Ordinal))
            .ToList();
        XmlAttribute? commonest = attributes
            .GroupBy(attribute => (attribute.OwnerElement!.Name, attribute.Name))
            .MaxBy(group => group.Count())?.First();
        return attributes.Count > elements.Count() / 100
            ? (commonest!.OwnerElement!, commonest)
            : (elements.GroupBy(element => element.Name).MaxBy(group => group.Count())!.First(), document.CreateAttribute("id"));
    }
}
