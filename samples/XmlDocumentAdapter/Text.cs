namespace XmlDocumentAdapter;

internal class Text(XmlCharacterData wrapped) : CharacterData(wrapped), IText
{
    private readonly XmlCharacterData inner = wrapped;

    public IText SplitText(int offset) => Of<IText>(((XmlText)inner).SplitText(offset));
}
