using System.Text;
using W3cDom.Level3;

namespace W3cDom.Jaxp;

/// <summary>Builds a result as nodes under <paramref name="parent"/>, before <paramref name="nextSibling"/> or at the end.</summary>
internal class TreeSink(INode parent, INode? nextSibling = null) : ResultSink
{
    private readonly IDocument document = parent as IDocument ?? parent.OwnerDocument!;
    private readonly StringBuilder text = new();
    private readonly Stack<IElement> open = new();

    public override void StartElement(ResultTag tag)
    {
        (string name, string? uri) = tag.Name;
        IElement element = uri is null ? document.CreateElement(name) : document.CreateElementNS(NullIfEmpty(uri), name);
        foreach (ResultAttribute attribute in tag.Attributes)
        {
            element.SetAttributeNS(NullIfEmpty(attribute.Name.Uri), attribute.Name.Text, attribute.Value);
            if (attribute.IsId)
            {
                element.SetIdAttribute(attribute.Name.Text, true);
            }
        }

        AddText();
        Add(element);
        open.Push(element);
    }

    public override void EndElement()
    {
        AddText();
        open.Pop();
    }

    public override void Text(string text) => this.text.Append(text);

    public override void Comment(string text)
    {
        AddText();
        Add(document.CreateComment(text));
    }

    public override void Instruction(string target, string data)
    {
        AddText();
        Add(document.CreateProcessingInstruction(target, data));
    }

    public override void End() => AddText();

    private static string? NullIfEmpty(string? uri) => string.IsNullOrEmpty(uri) ? null : uri;

    private void AddText()
    {
        string data = text.ToString();
        text.Clear();
        bool isOutsideRoot = open.Count == 0 && parent is IDocument;
        if (isOutsideRoot ? !string.IsNullOrWhiteSpace(data) : data.Length > 0)
        {
            Add(document.CreateTextNode(data));
        }
    }

    private INode Add(INode node) => open.Count > 0 ? open.Peek().AppendChild(node) : parent.InsertBefore(node, nextSibling);
}
