using System.Text;
using W3cDom.Conformance.Tree;

namespace W3cDom.Conformance.Saving;

[TestClass]
public sealed class WriteErrorCodeTests
{
    private static readonly Dictionary<XmlWriteErrorCode, Action<IElement>> Causes = new()
    {
        [XmlWriteErrorCode.InvalidCharacter] = r => r.Append("\u0001"),
        [XmlWriteErrorCode.CharacterNeedsReference] = r => r.Append(r.OwnerDocument.CreateComment("\r")),
        [XmlWriteErrorCode.UnencodableCharacter] = r => Save(r.Add("茶"), new() { Encoding = Encoding.Latin1 }),
        [XmlWriteErrorCode.UnreadableEncoding] = r => Save(r, new() { Encoding = CodePagesEncodingProvider.Instance.GetEncoding(20106) }),
        [XmlWriteErrorCode.DeclarationNeeded] = r => Save(r, new() { Encoding = Encoding.Latin1, OmitDeclaration = true }),
        [XmlWriteErrorCode.InvalidName] = r => r.SetAttribute("a:b:c", "1"),
        [XmlWriteErrorCode.UnboundPrefix] = r => r.SetAttribute("p:a", "1"),
        [XmlWriteErrorCode.InvalidNamespace] = r => r.SetAttribute("xmlns:p", string.Empty),
        [XmlWriteErrorCode.DuplicateAttribute] = r => new XmlStreamWriter(Stream.Null).WriteStartElement("r").WriteAttribute("a", "1").WriteAttribute("a", "2"),
        [XmlWriteErrorCode.UnnormalizedAttribute] = r => r.SetAttribute("t", " a"),
        [XmlWriteErrorCode.InvalidComment] = r => r.Append(r.OwnerDocument.CreateComment("--")),
        [XmlWriteErrorCode.InvalidProcessingInstruction] = r => r.Append(r.OwnerDocument.CreateProcessingInstruction("p", "?>")),
        [XmlWriteErrorCode.InvalidDoctype] = r => Save(DOMImplementation.CreateDocumentType("r", "public", null), null),
        [XmlWriteErrorCode.UndeclaredEntity] = r => r.Append(r.OwnerDocument.CreateEntityReference("unknown")),
        [XmlWriteErrorCode.MalformedEntity] = r => r.Append(r.OwnerDocument.CreateEntityReference("open")),
        [XmlWriteErrorCode.MissingRoot] = r => r.Remove(),
        [XmlWriteErrorCode.Misplaced] = r => r.After(r.OwnerDocument.Doctype),
    };

    // TooLarge takes 2 GB.
    public static IEnumerable<XmlWriteErrorCode> Codes => Enum.GetValues<XmlWriteErrorCode>().Where(code => code != XmlWriteErrorCode.TooLarge);

    [TestMethod]
    [DynamicData(nameof(Codes))]
    public void EachCauseHasItsCode(XmlWriteErrorCode code)
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!ATTLIST r t NMTOKEN #IMPLIED><!ENTITY open '<a>'>]><r/>");
        XmlWriteException error = Assert.ThrowsExactly<XmlWriteException>(() =>
        {
            Causes[code](document.DocumentElement);
            Save(document, null);
        });
        Assert.AreEqual(code, error.Code, error.Message);
        Assert.StartsWith(error.Cause, error.Message);
        Assert.DoesNotContain("Resolver", error.Cause);
    }

    private static void Save(INode node, SerializeOptions options) => DOMSerializer.Save(node, Stream.Null, options);
}
