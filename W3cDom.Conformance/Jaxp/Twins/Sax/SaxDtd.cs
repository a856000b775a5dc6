// What a DTD adds: types, defaults, ignorable whitespace, notations and unparsed entities.
string elements = "<!ELEMENT a (b*)><!ELEMENT b (#PCDATA)><!ATTLIST b e (x|y) 'x' i ID #IMPLIED t NMTOKENS #IMPLIED>";
string others = "<!NOTATION n PUBLIC 'pn'><!NOTATION m SYSTEM 'viewer'><!ENTITY u SYSTEM 'u.gif' NDATA n>";
string xml = "<!DOCTYPE a [" + elements + others + "]><a> <b i='k' t=' p  q '> </b> </a>";
SAXParser parser = SAXParserFactory.NewInstance().NewSAXParser();
parser.Parse(Bytes(xml), new Trace(), "file:///docs/a.xml");
parser.XMLReader.SetFeature("http://xml.org/sax/features/resolve-dtd-uris", false);
parser.Parse(Bytes(xml), new Trace(), "file:///docs/a.xml");

static Stream Bytes(string xml) => new MemoryStream(System.Text.Encoding.Latin1.GetBytes(xml));

class Trace : DefaultHandler
{
    public override void StartElement(string uri, string localName, string qName, Attributes attributes)
    {
        Console.WriteLine("start {" + uri + "}" + localName + " " + qName);
        for (int i = 0; i < attributes.Length; i++)
        {
            string name = "{" + attributes.GetURI(i) + "}" + attributes.GetLocalName(i) + " " + attributes.GetQName(i);
            Console.WriteLine("  " + name + " " + attributes.GetType(i) + " " + attributes.GetValue(i));
        }
    }

    public override void EndElement(string uri, string localName, string qName) =>
        Console.WriteLine("end {" + uri + "}" + localName + " " + qName);

    public override void Characters(char[] ch, int start, int length) => Console.WriteLine("text [" + new string(ch, start, length) + "]");

    public override void IgnorableWhitespace(char[] ch, int start, int length) => Console.WriteLine("ignorable " + length);

    public override void NotationDecl(string name, string? publicId, string? systemId) =>
        Console.WriteLine("notation " + name + " " + (publicId == null ? systemId : publicId));

    public override void UnparsedEntityDecl(string name, string? publicId, string systemId, string notationName) =>
        Console.WriteLine("unparsed " + name + " " + systemId + " " + notationName);
}
