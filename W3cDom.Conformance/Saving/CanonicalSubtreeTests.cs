using W3cDom.Conformance.Tree;

namespace W3cDom.Conformance.Saving;

[TestClass]
public sealed class CanonicalSubtreeTests
{
    private static readonly SerializeOptions Canonical = new() { Canonical = true };

    [TestMethod]
    public void ASubtreeDeclaresWhatItsAncestorsUseWithoutDeclaring()
    {
        IElement root = DOMImplementation.CreateDocument("urn:s", "s:Envelope", null).DocumentElement;
        root.SetAttributeNS("urn:u", "u:Id", "1");
        root.SetAttributeNS(Dom.XmlUri, "lang", "fi");
        IElement body = root.Add("Body", "urn:d").Add("b:x", "urn:b");
        Assert.AreEqual(
            """<b:x xmlns="urn:d" xmlns:b="urn:b" xmlns:s="urn:s" xmlns:u="urn:u" xml:lang="fi"></b:x>""",
            DOMSerializer.ToXml(body, Canonical));
    }

    [TestMethod]
    public void EverySubtreeHasTheSameFormAfterASaveAndAReload()
    {
        var random = new Random(5);
        string[] prefixes = [string.Empty, "p:", "q:", "ns1:"];
        string[] uris = ["urn:a", "urn:b", "urn:c"];
        for (int round = 0; round < 400; round++)
        {
            IDocument built = Dom.NewDocument();
            List<IElement> elements = [built.DocumentElement];
            for (int i = 0; i < 14; i++)
            {
                IElement element = elements[random.Next(elements.Count)];
                (string prefix, string uri) = (prefixes[random.Next(4)], uris[random.Next(3)]);
                switch (random.Next(6))
                {
                    case 0:
                        element.SetAttributeNS(Dom.XmlnsUri, ("xmlns:" + prefix).TrimEnd(':'), uri);
                        break;
                    case 1 or 2:
                        element.SetAttributeNS(uri, $"{prefix}a{i}", "v");
                        break;
                    case 3:
                        elements.Add(random.Next(2) == 0 ? element.Add("plain") : (IElement)element.AppendChild(built.CreateElement("old")));
                        break;
                    default:
                        elements.Add(element.Add(prefix + "e", uri));
                        break;
                }
            }

            IDocument reloaded = DOMParser.Parse(built.ToString());
            CollectionAssert.AreEqual(FormsIn(reloaded), FormsIn(built), built.ToString());
        }
    }

    private static string[] FormsIn(IDocument document) =>
        [.. document.GetElementsByTagName("*").Select(element => DOMSerializer.ToXml(element, Canonical))];
}
