foreach (string encoding in new string[] { "UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1", "Shift_JIS" })
{
    Transformer transformer = TransformerFactory.NewInstance().NewTransformer();
    transformer.SetOutputProperty(OutputKeys.ENCODING, encoding);
    MemoryStream bytes = new MemoryStream();
    transformer.Transform(Text("<a>é日</a>"), new StreamResult(bytes));
    Console.WriteLine(Convert.ToHexString(bytes.ToArray()));
}

foreach (bool asTree in new bool[] { true, false })
{
    string xml = "<?xml version='1.0' encoding='ISO-8859-1'?><a>&#233;</a>";
    Source source = asTree ? new DOMSource(Parse(xml, true))
        : new StreamSource(new MemoryStream(System.Text.Encoding.ASCII.GetBytes(xml)));
    MemoryStream bytes = new MemoryStream();
    TransformerFactory.NewInstance().NewTransformer().Transform(source, new StreamResult(bytes));
    Console.WriteLine(Convert.ToHexString(bytes.ToArray()));
}

static IDocument Parse(string xml, bool namespaceAware)
{
    return DOMParser.Parse(xml, new ParseOptions { NamespaceAware = namespaceAware });
}

static Source Text(string xml)
{
    return new StreamSource(new StringReader(xml));
}
