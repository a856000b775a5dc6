namespace W3cDom.Benchmarks;

/// <summary>
/// Something to time. <paramref name="Prepare"/> does what is not to be measured, and returns what is.
/// A job with its <paramref name="Own"/> sample does not depend on the folder.
/// </summary>
internal sealed record Job(string Name, Contender[] Peers, Func<Contender, Sample, Func<object>> Prepare, Sample? Own = null)
{
    private static readonly Contender[] Both = [Contender.XmlDocument, Contender.XDocument];
    private static readonly Contender[] Dom = [Contender.XmlDocument];
    private static readonly Contender[] Linq = [Contender.XDocument];
    private static readonly Sample Built = new("100,000 elements", []);

    public static Job[] All { get; } =
    [
        new("Parse", Both, (contender, sample) => () => contender.Parse(sample.Bytes)),
        new("Parse, read everything", Both, (contender, sample) => () => contender.ParseAndReadAll(sample.Bytes)),
        new("Parse, read through the lists", Both, (contender, sample) => () => contender.ReadLists(contender.Parse(sample.Bytes))),
        new("Parse, search, read an attribute", Both, PrepareQuery),
        new("Pull-read", Dom, (contender, sample) => () => contender.Pull(sample.Bytes)),
        new("Save", Both, (contender, sample) => PrepareSave(contender, sample, readFirst: false)),
        new("Save once everything is read", Both, (contender, sample) => PrepareSave(contender, sample, readFirst: true)),
        new(
            "Deep clone once everything is read",
            Dom,
            (contender, sample) => PrepareClone(contender, contender.ParseAndReadAll(sample.Bytes))),
        new("Build", Dom, (contender, _) => contender.Build, Built),
        new("Deep clone of what was built", Dom, (contender, _) => PrepareClone(contender, contender.Build()), Built),
        new("Parse a small document", Both, (contender, sample) => () => contender.Parse(sample.Bytes), Sample.Small),
        new("XPath over the document", Both, Loaded((lookups, document, names) => lookups.SelectAll(document, names))),
        new("A short XPath on each element", Both, OnEach((lookups, elements, names) => lookups.SelectFromEach(elements, names))),
        new("`GetAttribute` on each element", Both, OnEach((lookups, elements, names) => lookups.AttributeOfEach(elements, names))),
        new(
            "`GetAttribute`, beside a ready-made `XName`",
            Linq,
            OnEach((lookups, all, names) => lookups.AttributeOfEachByReadyName(all, names))),
        new("`TextContent` of each element", Both, PrepareTexts),
        new("First by name under each element", Linq, OnEach((lookups, elements, names) => lookups.FirstUnderEach(elements, names))),
        new("`KeepFormatting`: parse", Dom, (contender, sample) => () => contender.ParseToEdit(sample.Bytes)),
        new("`KeepFormatting`: save after an edit", Dom, PrepareEditedSave),
        new("`KeepFormatting`: parse, edit, save", Dom, (contender, sample) => () => PrepareEditedSave(contender, sample)()),
    ];

    private static Func<object> PrepareQuery(Contender contender, Sample sample)
    {
        (System.Xml.XmlElement element, System.Xml.XmlAttribute attribute) = sample.Query;
        Func<object, long> query = contender.Query(element, attribute);
        long expected = Contender.XmlDocument.Query(element, attribute)(Contender.XmlDocument.Parse(sample.Bytes));
        return contender != Contender.Ours || query(contender.Parse(sample.Bytes)) == expected
            ? () => query(contender.Parse(sample.Bytes))
            : throw new InvalidOperationException($"The search in {sample.Name} does not find what XmlDocument finds.");
    }

    private static Func<object> PrepareSave(Contender contender, Sample sample, bool readFirst)
    {
        // Reading everything would only slow XDocument down, by turning its strings into nodes.
        object document = readFirst && contender == Contender.Ours
            ? contender.ParseAndReadAll(sample.Bytes)
            : contender.Parse(sample.Bytes);
        return SaveOf(contender, document, sample);
    }

    private static Func<object> PrepareEditedSave(Contender contender, Sample sample)
    {
        object document = contender.ParseToEdit(sample.Bytes);
        contender.Edit(document);
        return SaveOf(contender, document, sample);
    }

    private static Func<object> SaveOf(Contender contender, object document, Sample sample)
    {
        MemoryStream output = sample.Output;
        return () =>
        {
            output.Position = 0;
            contender.Save(document, output);
            return output;
        };
    }

    private static Func<object> PrepareClone(Contender contender, object document) => () => contender.Clone(document);

    private static Func<Contender, Sample, Func<object>> Loaded(Func<Lookups, object, Names, long> work) =>
        Checked((contender, sample) =>
        {
            object document = contender.Parse(sample.Bytes);
            return () => work(contender.Lookups, document, sample.Names);
        });

    // The answers are not compared: Level 3 leaves out whitespace where a DTD allows only elements.
    private static Func<object> PrepareTexts(Contender contender, Sample sample)
    {
        object elements = contender.Lookups.ElementsOf(contender.Parse(sample.Bytes));
        return () => contender.Lookups.TextOfEach(elements);
    }

    // Finding the elements is not measured.
    private static Func<Contender, Sample, Func<object>> OnEach(Func<Lookups, object, Names, long> work) =>
        Checked((contender, sample) =>
        {
            object elements = contender.Lookups.ElementsOf(contender.Parse(sample.Bytes));
            return () => work(contender.Lookups, elements, sample.Names);
        });

    // A job counts only if this library gives the peer's answer.
    private static Func<Contender, Sample, Func<object>> Checked(Func<Contender, Sample, Func<long>> prepare) => (contender, sample) =>
    {
        Func<long> work = prepare(contender, sample);
        return contender != Contender.Ours || work() == prepare(Contender.XDocument, sample)()
            ? () => work()
            : throw new InvalidOperationException($"On {sample.Name}, W3cDom and XDocument give different answers.");
    };
}
