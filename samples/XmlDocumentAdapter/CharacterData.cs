namespace XmlDocumentAdapter;

internal class CharacterData(XmlCharacterData wrapped) : Node(wrapped), ICharacterData
{
    private readonly XmlCharacterData inner = wrapped;

    public string Data { get => inner.Data; set => inner.Data = value; }

    public int Length => inner.Length;

    public string SubstringData(int offset, int count) => inner.Substring(offset, count);

    public void AppendData(string arg) => inner.AppendData(arg);

    public void InsertData(int offset, string arg) => inner.InsertData(offset, arg);

    public void DeleteData(int offset, int count) => inner.DeleteData(offset, count);

    public void ReplaceData(int offset, int count, string arg) => inner.ReplaceData(offset, count, arg);
}
