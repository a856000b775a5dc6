namespace W3cDom.Benchmarks;

/// <summary>One library's natural way to do each job. All keep whitespace and parse the DTD.</summary>
internal abstract class Contender
{
    public const int BuiltElements = 100_000;

    /// <summary>The values for <see cref="Build"/>, made beforehand so that formatting them is not measured.</summary>
    protected static readonly string[] Numbers =
        [.. Enumerable.Range(0, BuiltElements).Select(i => i.ToString(System.Globalization.CultureInfo.InvariantCulture))];

    public static Contender Ours { get; } = new W3cDomContender();

    public static Contender XmlDocument { get; } = new XmlDocumentContender();

    public static Contender XDocument { get; } = new XDocumentContender();

    public abstract Lookups Lookups { get; }

    public abstract object Parse(byte[] xml);

    /// <summary>Parses so that saving changes as little as the library allows.</summary>
    public virtual object ParseToEdit(byte[] xml) => Parse(xml);

    /// <summary>Sets an attribute on the last element of the document.</summary>
    public abstract void Edit(object document);

    /// <summary>Reads every name, value and attribute, and returns their total length.</summary>
    public abstract long ReadAll(object document);

    /// <summary>The same as <see cref="ReadAll"/>, but by recursion and <c>foreach</c> over each node's lists.</summary>
    public abstract long ReadLists(object document);

    /// <summary>
    /// Makes a function that finds all elements like the example, reads one attribute of each, and returns the total length.
    /// </summary>
    public abstract Func<object, long> Query(System.Xml.XmlElement element, System.Xml.XmlAttribute attribute);

    public abstract long Pull(byte[] xml);

    public abstract void Save(object document, Stream stream);

    public abstract object Build();

    public abstract object Clone(object document);

    public object ParseAndReadAll(byte[] xml)
    {
        object document = Parse(xml);
        ReadAll(document);
        return document;
    }
}
