// Entities that are switched off, or whose declarations were not read.
SAXParserFactory factory = SAXParserFactory.NewInstance();
factory.SetFeature("http://xml.org/sax/features/external-general-entities", false);
factory.SetFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
string xml = "<!DOCTYPE a SYSTEM 'none.dtd' [<!ENTITY g SYSTEM 'g.ent'><!ENTITY i 'I'><!ENTITY z ''>]><a>1&g;2&nbsp;&i;&z;&g;</a>";
factory.NewSAXParser().Parse(Text(xml), new Trace());
Write("g.ent", "<b>read</b>");
factory.SetFeature("http://xml.org/sax/features/external-general-entities", true);
factory.NewSAXParser().Parse(Write("a.xml", xml), new Trace());

static InputSource Text(string xml) => new(new StringReader(xml));

static FileInfo Write(string name, string content)
{
    File.WriteAllText(name, content);
    return new FileInfo(name);
}

class Trace : DefaultHandler
{
    public override void Characters(char[] ch, int start, int length) => Console.WriteLine("text [" + new string(ch, start, length) + "]");

    public override void SkippedEntity(string name) => Console.WriteLine("skipped " + name);
}
