using System.Runtime.CompilerServices;
using W3cDom.Reading;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Loading;

/// <summary>Records a tokenizer's tokens as rows, and makes a document of them.</summary>
internal sealed class RowBuilder(Tokenizer tokenizer) : IDisposable
{
    private readonly RowWriter rows = new();
    private readonly List<(int Line, int Column)>? positions = tokenizer.Options.KeepPositions ? [(1, 1)] : null;
    private readonly Dictionary<int, (int Line, int Column)>? endPositions = tokenizer.Options.KeepPositions ? [] : null;

    // The rows of the outermost nodes of external entities whose references were replaced, in order.
    private List<(int Row, string Uri)>? entityRows;

    // The doctype has no row of its own. This is the row of the node after it, and its place.
    private (int Row, Place Place)? doctypeAt;

    public int RowCount => rows.Count;

    /// <summary>Records tokens until the tokenizer needs input, and then returns true; or until the end.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Run()
    {
        Tokenizer tokens = tokenizer;
        while (true)
        {
            TokenKind kind = tokens.Next();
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
            if (endPositions is not null)
            {
                AddEndPosition();
            }

            rows.Close();
            return;
        }

        if (kind == TokenKind.Text)
        {
            AddText(tokenizer.Value.Onwards, tokenizer.Value.Length);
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

    public RowStore Finish(NodeFlags marks = NodeFlags.None) => rows.Finish(positions, marks);

    /// <summary>Gives a new document or fragment what was parsed. Nodes from external entities are made, to be told their base.</summary>
    public void Fill(NodeImpl holder, RowStore store)
    {
        holder.TakeContent(store);
        NodeImpl node = holder.First!;
        for (int i = 0; i < entityRows?.Count; i++)
        {
            (int row, string uri) = entityRows[i];
            node = FindFrom(node, row, store);
            BaseUris.SetEntityUri(node, uri);
        }
    }

    public DocumentImpl MakeDocument(NodeFlags marks = NodeFlags.None)
    {
        ParseOptions options = tokenizer.Options;
        RowStore store = Finish(marks);
        var document = new DocumentImpl
        {
            Declaration = tokenizer.Input.Head!.Declaration,
            InputEncoding = tokenizer.Input.Head.EncodingName,
            Uri = options.BaseUri,
            IsNamespaceAware = options.NamespaceAware,
            ExpandsReferences = options.ExpandEntityReferences,
            Diagnostics = tokenizer.Reporter.HasDiagnostics ? tokenizer.Reporter.Diagnostics : [],
            Positions = store.Positions,
            EndPositions = endPositions,
            Logger = options.Logger,
            Options = options.ProcessingOptions,
        };
        Fill(document, store);
        document.FindRootAndDoctype();
        if (doctypeAt is var (row, place))
        {
            NodeImpl? after = document.First;
            while (after!.RowIndex != row)
            {
                after = after.Next;
            }

            tokenizer.Declarations!.HasMendedEntities = tokenizer.Reporter.MendedAnEntity;
            foreach ((string element, HashSet<string> attributes) in tokenizer.DroppedDefaults ?? [])
            {
                tokenizer.Declarations.WithdrawDefaults(element, attributes);
            }

            var content = new EntityContent(options, document.Declaration, tokenizer.Input.BytesRead);
            var doctype = new DocumentTypeImpl(document, tokenizer.Declarations, content.SourceOf);
            doctype.TakePosition(place);
            document.Link(doctype, after);
        }

        return document;
    }

    public void RequireSize(long size)
    {
        if (size > tokenizer.Options.MaxDocumentSize)
        {
            string limit = Display.Number(tokenizer.Options.MaxDocumentSize);
            string cause = $"the input is larger than {limit} bytes, the limit for loading it as a tree.";
            string advice = $"Read it piece by piece with XmlPullReader, or raise ParseOptions.{nameof(ParseOptions.MaxDocumentSize)}.";
            throw tokenizer.Error(new Fault(XmlParseErrorCode.DocumentSizeLimit, cause).WithAdvice(advice));
        }
    }

    public void Dispose() => rows.Dispose();

    // Goes on in document order, and enters only the nodes that hold the row.
    private static NodeImpl FindFrom(NodeImpl node, int row, RowStore store)
    {
        while (node.RowIndex != row)
        {
            bool holdsRow = row < store[node.RowIndex].After(node.RowIndex);
            node = holdsRow ? node.First! : node.Next ?? node.Parent!;
        }

        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddText(ReadOnlySpan<byte> from, int length)
    {
        if (Indentation.StyleOf(from, length) is >= 0 and int style)
        {
            rows.AddIndentation(style, length);
        }
        else
        {
            rows.AddValue(NodeType.Text, 0, from, length);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddElement()
    {
        AttributeList attributes = tokenizer.Attributes;
        NoteEntityAt(tokenizer.Level);
        rows.Open(NodeType.Element, IndexOf(tokenizer.StartName), attributes.Count);
        foreach (ref readonly AttributeToken attribute in attributes.All)
        {
            int name = IndexOf(attribute.Name);
            ref Row row = ref rows.AddValue(NodeType.Attribute, name, attributes.ValueOnwardsOf(attribute), attribute.Length);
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddOther(TokenKind kind)
    {
        if (kind is TokenKind.CData or TokenKind.Comment or TokenKind.ProcessingInstruction)
        {
            NoteEntityAt(tokenizer.Depth);
        }

        switch (kind)
        {
            case TokenKind.CData:
                rows.AddValue(NodeType.CDATASection, 0, tokenizer.Value.Onwards, tokenizer.Value.Length);
                break;
            case TokenKind.Comment:
                rows.AddValue(NodeType.Comment, 0, tokenizer.Value.Onwards, tokenizer.Value.Length);
                break;
            case TokenKind.ProcessingInstruction:
                int target = IndexOf(tokenizer.MarkupName);
                rows.AddValue(NodeType.ProcessingInstruction, target, tokenizer.Value.Onwards, tokenizer.Value.Length);
                break;
            case TokenKind.StartEntity:
                rows.Open(NodeType.EntityReference, IndexOf(tokenizer.MarkupName), 0);
                break;
            case TokenKind.EndEntity:
                rows.Close();
                break;
            case TokenKind.Doctype:
                doctypeAt = (rows.Count, tokenizer.Locate(kind));
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteEntityAt(int level)
    {
        if (tokenizer.EntityUriAt(level) is { } uri)
        {
            (entityRows ??= []).Add((rows.Count, uri));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddEndPosition()
    {
        Place place = tokenizer.Locate(TokenKind.EndElement);
        endPositions![rows.Innermost] = (place.ShortLine, place.ShortColumn);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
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

    private XmlParseException TooManyNames()
    {
        string cause = $"a tree can have at most {Display.Number(Row.MaxNames)} different names.";
        var fault = new Fault(XmlParseErrorCode.NameCountLimit, cause);
        return tokenizer.Error(fault.WithAdvice("Read this document with XmlPullReader."));
    }
}
