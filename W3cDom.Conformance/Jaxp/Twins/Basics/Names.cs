QName name = new QName(XMLConstants.XML_NS_URI, "lang", XMLConstants.XML_NS_PREFIX);
Console.WriteLine(name + " " + name.Prefix + " " + new QName(null, "a"));
Console.WriteLine(QName.ValueOf(name.ToString()).Equals(name) ? "same" : "other");
try
{
    QName.ValueOf("{}a");
}
catch (ArgumentException)
{
    Console.WriteLine("refused");
}

Console.WriteLine((int)Node.CDATA_SECTION_NODE + " " + (int)NodeFilter.SHOW_COMMENT + " " + (int)DOMException.WRONG_DOCUMENT_ERR);
AttributesImpl attributes = new AttributesImpl();
attributes.AddAttribute("u", "b", "p:b", "ID", "v");
AttributesImpl copy = new AttributesImpl(attributes);
attributes.Clear();
Console.WriteLine(copy.GetValue("u", "b") + " " + copy.GetType("p:b") + " " + (copy.GetValue(1) ?? "null") + " " + copy.GetIndex("b"));
