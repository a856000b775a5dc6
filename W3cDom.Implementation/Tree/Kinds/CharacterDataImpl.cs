namespace W3cDom.Tree;

/// <summary>What texts, CDATA sections and comments have in common. Offsets and counts are in UTF-16 code units.</summary>
internal abstract class CharacterDataImpl(NodeType type, NodeImpl container, object data)
    : NodeImpl(type, container, NodeFlags.HasData, data), ICharacterData
{
    public string Data
    {
        get => CharacterData;
        set
        {
            RequireWritable();
            using ChangeChannel.Hold hold = HoldProgram();
            Store(value ?? string.Empty);
            OnDataSet();
        }
    }

    public int Length => CharacterCount;

    public sealed override string? NodeValue { get => Data; set => Data = value!; }

    public string SubstringData(int offset, int count) => Data.Substring(offset, RequireRange(offset, count));

    public void AppendData(string arg) => ReplaceData(Length, 0, arg);

    public void InsertData(int offset, string arg) => ReplaceData(offset, 0, arg);

    public void DeleteData(int offset, int count) => ReplaceData(offset, count, string.Empty);

    public void ReplaceData(int offset, int count, string arg)
    {
        RequireWritable();
        count = RequireRange(offset, count);
        Splice(offset, count, arg ?? string.Empty);
    }

    /// <summary>Replaces all the data without any check.</summary>
    internal void Store(string data) => Splice(0, Length, data);

    /// <summary>Replaces a part of the data without any check.</summary>
    internal void Splice(int offset, int count, string text)
    {
        ChangeChannel? channel = Changes;
        string oldText = channel is null || count == 0 ? string.Empty : Data.Substring(offset, count);
        if (offset == Length)
        {
            AppendCharacters(text);
        }
        else
        {
            CharacterData = count == Length ? text : string.Concat(Data.AsSpan(0, offset), text, Data.AsSpan(offset + count));
        }

        // An attribute whose text is edited is no default any more.
        Parent?.Set(NodeFlags.Defaulted, false);
        channel?.Announce(Change.ValueChanged(this, offset, oldText, text.Length));
    }

    /// <summary>Called when the data has been replaced as a whole.</summary>
    private protected virtual void OnDataSet()
    {
    }

    /// <summary>Checks a range, and returns its count cut off at the end of the data.</summary>
    private protected int RequireRange(int offset, int count)
    {
        if (offset < 0 || offset > Length)
        {
            throw Error(
                DOMExceptionCode.IndexSize,
                $"the offset {offset} lies outside {Describe()}. Use an offset from 0 to {Length}, in UTF-16 code units.");
        }

        return count >= 0
            ? Math.Min(count, Length - offset)
            : throw Error(
                DOMExceptionCode.IndexSize,
                $"the count {count} for {Describe()} is negative. Use 0 or more; a count that passes the end stops there.");
    }
}
