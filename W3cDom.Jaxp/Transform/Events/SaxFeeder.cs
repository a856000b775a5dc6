using System.Text;

namespace W3cDom.Jaxp;

/// <summary>Feeds SAX events to a result, which is opened at the first of them. A fault becomes a <see cref="SAXException"/>.</summary>
internal abstract class SaxFeeder : DefaultHandler2
{
    private readonly List<(string Prefix, string Uri)> mappings = [];
    private Destination? destination;
    private StringBuilder? section;
    private bool isInDtd;

    public override void StartPrefixMapping(string prefix, string uri) => mappings.Add((prefix, uri));

    public override void StartElement(string uri, string localName, string qName, Attributes attributes) => Send(to =>
    {
        mappings.ForEach(mapping => to.Tags.Declare(mapping.Prefix, mapping.Uri));
        mappings.Clear();
        string element = NameOf(qName, localName);
        string? elementUri = string.IsNullOrEmpty(uri) ? null : uri;
        if (elementUri is not null)
        {
            to.Tags.Declare(ResultName.PrefixOf(element), elementUri);
        }

        // The JDK takes null for no attributes, and programs rely on that.
        for (int i = 0; i < (attributes?.Length ?? 0); i++)
        {
            string name = NameOf(attributes!.GetQName(i), attributes.GetLocalName(i));
            string value = attributes.GetValue(i) ?? string.Empty;
            if (ResultName.DeclaredBy(name) is { } prefix)
            {
                to.Tags.Redeclare(prefix, value);
            }
            else
            {
                to.Tags.Add(name, attributes.GetURI(i), value, isId: attributes.GetType(i) == "ID");
            }
        }

        to.Sink.StartElement(to.Tags.Open(element, elementUri));
    });

    public override void EndElement(string uri, string localName, string qName) => Send(to =>
    {
        to.Tags.Close();
        to.Sink.EndElement();
    });

    public override void Characters(char[] ch, int start, int length)
    {
        if (section is null)
        {
            Send(to => to.Sink.Text(new string(ch, start, length)));
        }
        else
        {
            section.Append(ch, start, length);
        }
    }

    public override void IgnorableWhitespace(char[] ch, int start, int length) => Characters(ch, start, length);

    public override void StartCDATA() => section = new StringBuilder();

    public override void EndCDATA()
    {
        Send(to => to.Sink.CData($"{section}"));
        section = null;
    }

    public override void StartDTD(string name, string? publicId, string? systemId)
    {
        Send(to => to.Sink.Doctype(name, publicId, systemId));
        isInDtd = true;
    }

    public override void EndDTD() => isInDtd = false;

    public override void Comment(char[] ch, int start, int length) => Send(to => to.Sink.Comment(new string(ch, start, length)));

    public override void ProcessingInstruction(string target, string data) => Send(to => to.Sink.Instruction(target, data));

    public override void EndDocument() => Send(to => to.Complete());

    protected abstract Destination Open();

    private static string NameOf(string? qName, string? localName) => string.IsNullOrEmpty(qName) ? localName ?? string.Empty : qName;

    private void Send(Action<Destination> step)
    {
        try
        {
            if (!isInDtd)
            {
                step(destination ??= Open());
            }
        }
        catch (Exception fault) when (fault is not SAXException && Faults.IsExpected(fault))
        {
            throw new SAXException(Faults.OfTransforming(fault));
        }
    }
}
