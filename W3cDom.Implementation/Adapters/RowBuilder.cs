using System.Runtime.CompilerServices;
using W3cDom.Reading;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Adapters;

/// <summary>Records a tokenizer's tokens as rows.</summary>
internal sealed class RowBuilder(Tokenizer tokenizer, bool keepPositions) : IDisposable
{
    private readonly RowWriter rows = new();
    private readonly List<(int Line, int Column)>? positions = keepPositions ? [(1, 1)] : null;

    /// <summary>The row of the first node after the doctype, which has no row of its own, and the doctype's place.</summary>
    public (int Row, Place Place)? Doctype { get; private set; }

    /// <summary>Records tokens until the tokenizer needs input, and then returns true; or until the end.</summary>
    public bool Run()
    {
        while (true)
        {
            TokenKind kind = tokenizer.Next();
            if (kind >= TokenKind.Starved)
            {
                return kind == TokenKind.Starved;
            }

            Add(kind);
        }
    }

    /// <summary>Records the current token.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TokenKind kind)
    {
        if (kind == TokenKind.EndElement)
        {
            rows.Close();
            return;
        }

        if (kind == TokenKind.Text)
        {
            rows.AddValue(NodeType.Text, 0, tokenizer.Value);
        }
        else if (kind == TokenKind.StartElement)
        {
            AddElement();
        }
        else
        {
            AddOther(kind);
        }

        if (positions is not null)
        {
            AddPositions(kind);
        }
    }

    public RowStore Finish() => rows.Finish(positions);

    public void Dispose() => rows.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddElement()
    {
        ReadOnlySpan<AttributeToken> attributes = tokenizer.Attributes;
        rows.Open(NodeType.Element, IndexOf(tokenizer.StartName), attributes.Length);
        foreach (ref readonly AttributeToken attribute in attributes)
        {
            ref Row row = ref rows.AddValue(NodeType.Attribute, IndexOf(attribute.Name), tokenizer.ValueOf(attribute));
            if (attribute.IsDefaulted)
            {
                row.MarkDefaulted();
            }
            else if (attribute.References is { } references)
            {
                rows.AddReferences(ref row, references);
            }
        }

        if (tokenizer.IsEmptyElement)
        {
            rows.Close();
        }
    }

    private void AddOther(TokenKind kind)
    {
        switch (kind)
        {
            case TokenKind.CData:
                rows.AddValue(NodeType.CDATASection, 0, tokenizer.Value);
                break;
            case TokenKind.Comment:
                rows.AddValue(NodeType.Comment, 0, tokenizer.Value);
                break;
            case TokenKind.ProcessingInstruction:
                rows.AddValue(NodeType.ProcessingInstruction, IndexOf(tokenizer.MarkupName), tokenizer.Value);
                break;
            case TokenKind.StartEntity:
                rows.Open(NodeType.EntityReference, IndexOf(tokenizer.MarkupName), 0);
                break;
            case TokenKind.EndEntity:
                rows.Close();
                break;
            case TokenKind.Doctype:
                Doctype = (rows.Count, tokenizer.Locate(kind));
                break;
        }
    }

    private void AddPositions(TokenKind kind)
    {
        for (int i = -1; positions!.Count < rows.Count; i++)
        {
            Place place = i < 0 ? tokenizer.Locate(kind) : tokenizer.Locate(tokenizer.Attributes[i]);
            positions.Add((place.ShortLine, place.ShortColumn));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(NodeName name) => rows.IndexOf(name) is < Row.MaxNames and int index ? index : throw TooManyNames();

    private XmlParseException TooManyNames() =>
        tokenizer.Error($"a tree can have at most {Display.Number(Row.MaxNames)} different names. Read this document with XmlPullReader.");
}
