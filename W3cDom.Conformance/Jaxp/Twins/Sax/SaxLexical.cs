// Comments, CDATA sections, the doctype and the edges of entities.
SAXParser parser = SAXParserFactory.NewInstance().NewSAXParser();
Trace trace = new Trace();
parser.SetProperty("http://xml.org/sax/properties/lexical-handler", trace);
string prolog = "<!--1--><!DOCTYPE a [<!ENTITY e '<b>x</b>'>]>";
parser.Parse(Text(prolog + "<a>t<![CDATA[<c>]]><![CDATA[]]>&e;<!--2--><?p d?></a><!--3-->"), trace);
parser.Reset();
parser.Parse(Text("<a><!--unheard--></a>"), trace);

static InputSource Text(string xml) => new(new StringReader(xml));

class Trace : DefaultHandler2
{
    public override void StartElement(string uri, string localName, string qName, Attributes attributes) =>
        Console.WriteLine("start " + qName);

    public override void EndElement(string uri, string localName, string qName) => Console.WriteLine("end " + qName);

    public override void Characters(char[] ch, int start, int length) => Console.WriteLine("text [" + new string(ch, start, length) + "]");

    public override void Comment(char[] ch, int start, int length) => Console.WriteLine("comment " + new string(ch, start, length));

    public override void StartDTD(string name, string? publicId, string? systemId) => Console.WriteLine("doctype " + name);

    public override void EndDTD() => Console.WriteLine("end of doctype");

    public override void StartCDATA() => Console.WriteLine("CDATA");

    public override void EndCDATA() => Console.WriteLine("end of CDATA");

    public override void StartEntity(string name) => Console.WriteLine("entity " + name);

    public override void EndEntity(string name) => Console.WriteLine("end of entity " + name);

    public override void ProcessingInstruction(string target, string data) => Console.WriteLine("instruction " + target + " " + data);
}
