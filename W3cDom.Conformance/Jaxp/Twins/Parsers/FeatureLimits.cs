// The JDK's limits, and entities that multiply.
DocumentBuilderFactory factory = DocumentBuilderFactory.NewInstance();
factory.SetAttribute("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "2");
factory.SetAttribute("jdk.xml.elementAttributeLimit", "2");
DocumentBuilder builder = factory.NewDocumentBuilder();
Attempt("two deep", () => builder.Parse(Text("<a><b x='1' y='2'/></a>")));
Attempt("three deep", () => builder.Parse(Text("<a><b>\n<c/></b></a>")));
Attempt("three attributes", () => builder.Parse(Text("<a x='1' y='2' z='3'/>")));
string entities = "<!ENTITY e0 'hahahahahahahahahahahahahahahaha'>";
for (int level = 1; level < 30; level++)
{
    entities += "<!ENTITY e" + level + " '&e" + (level - 1) + ";&e" + (level - 1) + ";'>";
}

string xml = "<!DOCTYPE a [" + entities + "]><a>&e29;</a>";
Attempt("multiplying", () => builder.Parse(Text(xml)));

static void Attempt(string label, Action step)
{
    try
    {
        step();
        Console.WriteLine(label + ": done");
    }
    catch (SAXParseException error)
    {
        Console.WriteLine(label + ": fault on line " + error.LineNumber);
    }
    catch (Exception error)
    {
        Console.WriteLine(label + ": " + error.GetType().Name);
    }
}

static InputSource Text(string xml) => new(new StringReader(xml));
