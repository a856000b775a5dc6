// A list of attributes that a program fills and changes.
AttributesImpl list = new AttributesImpl();
list.AddAttribute("u", "a", "p:a", "CDATA", "1");
list.AddAttribute("", "b", "b", "ID", "2");
AttributesImpl copy = new AttributesImpl(list);
list.SetValue(0, "changed");
list.RemoveAttribute(1);
Say(list.Length + " " + list.GetValue("u", "a") + " " + copy.Length + " " + copy.GetValue("p:a"));
Say(copy.GetIndex("b") + " " + copy.GetIndex("", "b") + " " + copy.GetIndex("a") + " " + copy.GetType("b"));
Say((copy.GetValue(2) == null) + " " + (copy.GetQName(-1) == null) + " " + (copy.GetType("u", "b") == null));
copy.SetAttribute(1, "v", "c", "q:c", "CDATA", "3");
Say(copy.GetURI(1) + " " + copy.GetLocalName(1) + " " + copy.GetQName(1));
list.SetAttributes(copy);
copy.Clear();
Say(list.Length + " " + copy.Length);

static void Say(string line) => Console.WriteLine(line.Replace("True", "true").Replace("False", "false"));
