Transformer transformer = TransformerFactory.NewInstance().NewTransformer();
transformer.Transform(Text("<a>é</a>"), new StreamResult(new FileInfo("copy one.xml")));
transformer.Transform(new StreamSource(new FileInfo("copy one.xml")), new StreamResult("copy-two.xml"));
Run(transformer, new StreamSource("copy-two.xml"));
Run(transformer, new StreamSource("file:" + new Uri(Path.GetFullPath("copy-two.xml")).AbsoluteUri["file://".Length..]));
Run(transformer, new SAXSource(SAXSource.SourceToInputSource(new StreamSource(new FileInfo("copy-two.xml")))));
File.WriteAllText("copy.dtd", "<!ENTITY e 'from the DTD'>");
File.WriteAllText("copy-three.xml", "<!DOCTYPE a SYSTEM 'copy.dtd'><a>&e;</a>");
TransformerFactory factory = TransformerFactory.NewInstance();
foreach (string protocols in new string[] { "file", "" })
{
    factory.SetAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, protocols);
    try
    {
        Run(factory.NewTransformer(), new StreamSource("copy-three.xml"));
    }
    catch (TransformerException)
    {
        Console.WriteLine("refused");
    }
}

static void Run(Transformer transformer, Source source)
{
    StringWriter output = new StringWriter();
    transformer.Transform(source, new StreamResult(output));
    Console.WriteLine(output.ToString());
}

static Source Text(string xml)
{
    return new StreamSource(new StringReader(xml));
}
