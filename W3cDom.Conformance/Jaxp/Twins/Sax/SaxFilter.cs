// A filter that changes events on their way to the handler.
XMLFilterImpl filter = new Renaming();
filter.SetParent(XMLReaderFactory.CreateXMLReader());
filter.SetContentHandler(new Trace());
filter.Parse(Text("<a xmlns:p='u'><p:b x='1'>t</p:b><?p d?></a>"));

static InputSource Text(string xml) => new(new StringReader(xml));

class Renaming : XMLFilterImpl
{
    public override void StartElement(string uri, string localName, string qName, Attributes attributes) =>
        base.StartElement("", localName, localName, attributes);

    public override void EndElement(string uri, string localName, string qName) => base.EndElement("", localName, localName);
}

class Trace : DefaultHandler
{
    public override void StartElement(string uri, string localName, string qName, Attributes attributes) =>
        Console.WriteLine("start " + qName);

    public override void EndElement(string uri, string localName, string qName) => Console.WriteLine("end " + qName);

    public override void Characters(char[] ch, int start, int length) => Console.WriteLine("text [" + new string(ch, start, length) + "]");

    public override void StartPrefixMapping(string prefix, string uri) => Console.WriteLine("map " + prefix + "=" + uri);

    public override void EndPrefixMapping(string prefix) => Console.WriteLine("unmap " + prefix);

    public override void ProcessingInstruction(string target, string data) => Console.WriteLine("instruction " + target + " " + data);
}
