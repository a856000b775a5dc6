using System.Text;

namespace W3cDom.Syntax;

/// <summary>Reads the valid byte sequences that .NET's table refuses, and leaves all else to another fallback.</summary>
internal sealed class MissingCodes(Charset charset, DecoderFallback otherwise) : DecoderFallback
{
    private const int Windows31J = 932;
    private const string Windows31JUnknown = "\u30FB";

    private readonly CharsetEntry[] missing = CharsetEntry.AllIn(charset.Missing);

    public DecoderFallback Otherwise => otherwise;

    public override int MaxCharCount => Math.Max(otherwise.MaxCharCount, 1);

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new CodeBuffer(this);

    private string? Read(byte[] bytes)
    {
        // Windows-31J has some characters twice. .NET keeps their second codes among its "best fits".
        if (charset.CodePage == Windows31J && bytes.Length == 2)
        {
            return charset.Table.GetString(bytes) is [_] fit and not Windows31JUnknown ? fit : null;
        }

        // EUC-KR has the C1 controls, except where code page 949 makes a syllable of one and the next byte.
        if (charset.CodePage == Charset.EucKr && bytes is [byte lead, byte trail] && lead < 0xA0 && trail < 0x80)
        {
            return Encoding.Latin1.GetString(bytes);
        }

        ulong code = Charset.Code(bytes);
        return Array.Find(missing, entry => entry.First == code) is { } found ? char.ConvertFromUtf32((int)found.Second) : null;
    }

    private sealed class CodeBuffer(MissingCodes codes) : DecoderFallbackBuffer
    {
        private string text = string.Empty;
        private int position;

        public override int Remaining => text.Length - position;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            text = codes.Read(bytesUnknown) ?? AskOther(bytesUnknown, index);
            position = 0;
            return text.Length > 0;
        }

        public override char GetNextChar() => Remaining > 0 ? text[position++] : '\0';

        public override bool MovePrevious()
        {
            bool moves = position > 0;
            position -= moves ? 1 : 0;
            return moves;
        }

        private string AskOther(byte[] bytes, int index)
        {
            DecoderFallbackBuffer other = codes.Otherwise.CreateFallbackBuffer();
            other.Fallback(bytes, index);
            var answer = new StringBuilder();
            for (char c = other.GetNextChar(); c != '\0'; c = other.GetNextChar())
            {
                answer.Append(c);
            }

            return answer.ToString();
        }
    }
}
