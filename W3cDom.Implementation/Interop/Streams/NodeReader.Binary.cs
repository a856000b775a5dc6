using System.Xml;
using W3cDom.Syntax;

namespace W3cDom.Interop;

// Base64 and hexadecimal content. The first call decodes all of it and moves past it; the calls after that hand it out.
internal sealed partial class NodeReader
{
    private ReadOnlyMemory<byte>? unreadBytes;

    public override bool CanReadBinaryContent => true;

    public override int ReadContentAsBase64(byte[] buffer, int index, int count) =>
        ReadBytes(buffer, index, count, ReadContentAsString, BinaryText.FromBase64);

    public override int ReadContentAsBinHex(byte[] buffer, int index, int count) =>
        ReadBytes(buffer, index, count, ReadContentAsString, BinaryText.FromBinHex);

    public override int ReadElementContentAsBase64(byte[] buffer, int index, int count) =>
        ReadBytes(buffer, index, count, ReadElementContentAsString, BinaryText.FromBase64);

    public override int ReadElementContentAsBinHex(byte[] buffer, int index, int count) =>
        ReadBytes(buffer, index, count, ReadElementContentAsString, BinaryText.FromBinHex);

    public override Task<int> ReadContentAsBase64Async(byte[] buffer, int index, int count) =>
        Task.FromResult(ReadContentAsBase64(buffer, index, count));

    public override Task<int> ReadContentAsBinHexAsync(byte[] buffer, int index, int count) =>
        Task.FromResult(ReadContentAsBinHex(buffer, index, count));

    public override Task<int> ReadElementContentAsBase64Async(byte[] buffer, int index, int count) =>
        Task.FromResult(ReadElementContentAsBase64(buffer, index, count));

    public override Task<int> ReadElementContentAsBinHexAsync(byte[] buffer, int index, int count) =>
        Task.FromResult(ReadElementContentAsBinHex(buffer, index, count));

    private int ReadBytes(byte[] buffer, int index, int count, Func<string> readText, Func<string, byte[]> decode)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        Span<byte> room = buffer.AsSpan(index, count);
        if (count == 0 || (unreadBytes is null && state != ReadState.Interactive))
        {
            return 0;
        }

        ReadOnlyMemory<byte> bytes = unreadBytes ?? Decode(readText, decode);
        int given = Math.Min(count, bytes.Length);
        bytes.Span[..given].CopyTo(room);

        // An attribute is not left, so it must stay used up.
        unreadBytes = given == 0 && attributeIndex < 0 ? default(ReadOnlyMemory<byte>?) : bytes[given..];
        return given;
    }

    private byte[] Decode(Func<string> readText, Func<string, byte[]> decode)
    {
        (int line, int column) = (LineNumber, LinePosition);
        string text = readText();
        try
        {
            return decode(text);
        }
        catch (FormatException fault)
        {
            throw new XmlException($"{Display.Quote(text)} cannot be read as bytes: {fault.Message}", fault, line, column);
        }
    }
}
