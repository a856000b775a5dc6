using W3cDom.Level3;

namespace W3cDom.Jaxp;

/// <summary>Feeds a tree to a result.</summary>
/// <param name="sink">The result.</param>
/// <param name="tags">What makes the start tags.</param>
/// <param name="asParsed">Whether the tree stands for a stream, whose attributes keep their order. The JDK's trees sort them.</param>
internal sealed class TreeFeeder(ResultSink sink, TagBuilder tags, bool asParsed)
{
    public static IAttr[] AttributesOf(INode element, bool sorted)
    {
        INamedNodeMap map = element.Attributes!;
        IEnumerable<IAttr> attributes = Enumerable.Range(0, map.Length).Select(index => (IAttr)map.Item(index)!);
        return [.. sorted ? attributes.OrderBy(attribute => attribute.Name, StringComparer.Ordinal) : attributes];
    }

    public void Feed(INode top)
    {
        INode? node = top is IAttr ? null : top;
        while (node is not null)
        {
            Enter(node);
            node = node.FirstChild ?? LeaveUpToNext(node, top);
        }
    }

    private static List<(string Prefix, string Uri)> DeclarationsIn(IAttr[] attributes) =>
    [
        .. from attribute in attributes
           let prefix = ResultName.DeclaredBy(attribute.Name)
           where prefix is not null
           select (prefix, attribute.Value),
    ];

    private INode? LeaveUpToNext(INode node, INode top)
    {
        while (true)
        {
            if (node is IElement)
            {
                sink.EndElement();
                tags.Close();
            }

            if (node == top)
            {
                return null;
            }

            if (node.NextSibling is { } next)
            {
                return next;
            }

            node = node.ParentNode!;
        }
    }

    private void Enter(INode node)
    {
        switch (node)
        {
            case IElement element:
                sink.StartElement(asParsed ? ParsedTag(element) : SortedTag(element));
                break;
            case ICDATASection section:
                sink.CData(section.Data);
                break;
            case IText text:
                sink.Text(text.Data);
                break;
            case IComment comment:
                sink.Comment(comment.Data);
                break;
            case IProcessingInstruction instruction:
                sink.Instruction(instruction.Target, instruction.Data);
                break;
            case IDocumentType doctype when asParsed:
                sink.Doctype(doctype.Name, doctype.PublicId, doctype.SystemId);
                break;
        }
    }

    private ResultTag SortedTag(IElement element)
    {
        IAttr[] attributes = AttributesOf(element, sorted: true);
        DeclareAll(attributes);
        foreach (IAttr attribute in attributes.Where(attribute => ResultName.DeclaredBy(attribute.Name) is null))
        {
            tags.Add(attribute.Name, attribute.NamespaceURI, attribute.Value, attribute.IsId);
        }

        return tags.Open(element.TagName, element.LocalName is null ? null : element.NamespaceURI ?? string.Empty);
    }

    private ResultTag ParsedTag(IElement element)
    {
        IAttr[] attributes = AttributesOf(element, sorted: false);
        if (tags.IsHeldBack)
        {
            tags.Declare(element.Prefix ?? string.Empty, element.NamespaceURI ?? string.Empty);
            DeclarationsIn(attributes).ForEach(declared => tags.Bind(declared.Prefix, declared.Uri));
        }
        else
        {
            DeclareAll(attributes);
        }

        foreach (IAttr attribute in attributes)
        {
            if (ResultName.DeclaredBy(attribute.Name) is { } prefix)
            {
                tags.Redeclare(prefix, attribute.Value);
            }
            else
            {
                tags.Add(attribute.Name, attribute.NamespaceURI, attribute.Value, attribute.IsId);
            }
        }

        return tags.Open(element.TagName, element.NamespaceURI ?? string.Empty);
    }

    private void DeclareAll(IAttr[] attributes) =>
        DeclarationsIn(attributes).ForEach(declared => tags.Declare(declared.Prefix, declared.Uri));
}
