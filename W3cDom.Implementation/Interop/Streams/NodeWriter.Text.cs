using System.Runtime.InteropServices;
using System.Text;
using System.Xml;
using W3cDom.Loading;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Interop;

// Text. Calls in a row are gathered, so that they make one node, and so that raw markup may come in pieces.
internal sealed partial class NodeWriter
{
    private readonly StringBuilder pending = new();

    // Base64 works in threes, so bytes wait for the end of a run of calls.
    private readonly List<byte> pendingBytes = [];

    // Whether what is pending is XML to be parsed, rather than plain text.
    private bool isMarkup;

    // The text node that was made last, which more text joins after a flush.
    private PlainTextImpl? lastText;

    public override void WriteString(string? text)
    {
        BeginText();
        AddText(text ?? string.Empty);
    }

    public override void WriteChars(char[] buffer, int index, int count) => WriteString(new string(buffer, index, count));

    public override void WriteCharEntity(char ch) => WriteString(ch.ToString());

    public override void WriteSurrogateCharEntity(char lowChar, char highChar) => WriteString(new Rune(highChar, lowChar).ToString());

    public override void WriteWhitespace(string? ws) =>
        WriteString(
            XmlChars.IsWhitespace(ws) ? ws : throw new ArgumentException($"{Display.Quote(ws)} is not whitespace. Use WriteString.", nameof(ws)));

    public override void WriteBase64(byte[] buffer, int index, int count)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        if (pendingBytes.Count == 0)
        {
            BeginText();
        }

        pendingBytes.AddRange(buffer.AsSpan(index, count));
    }

    public override void WriteEntityRef(string name)
    {
        if (References.Predefined(name) is >= 0 and int character)
        {
            WriteCharEntity((char)character);
            return;
        }

        BeginText();
        AppendPendingText();
        (attribute ?? parent).AppendChild(document.CreateEntityReference(name));
    }

    public override void WriteRaw(char[] buffer, int index, int count) => WriteRaw(new string(buffer, index, count));

    public override void WriteRaw(string data)
    {
        BeginText();
        if (!isMarkup && data.AsSpan().ContainsAny('<', '&'))
        {
            string plain = TakePending().Text;
            isMarkup = true;
            AddText(plain);
        }

        pending.Append(data);
    }

    private void BeginText()
    {
        if (state != WriteState.Attribute)
        {
            BeginContent();
        }

        EncodePendingBytes(pendingBytes.Count);
    }

    private void AddText(string text) => pending.Append(isMarkup ? XmlEscaping.EscapeText(text) : text);

    private void EncodePendingBytes(int count)
    {
        pending.Append(Convert.ToBase64String(CollectionsMarshal.AsSpan(pendingBytes)[..count]));
        pendingBytes.RemoveRange(0, count);
    }

    private (string Text, bool IsMarkup) TakePending()
    {
        (string, bool) taken = (pending.ToString(), isMarkup);
        pending.Clear();
        isMarkup = false;
        return taken;
    }

    private void AppendPendingText()
    {
        EncodePendingBytes(pendingBytes.Count);
        (string text, bool parse) = TakePending();
        AppendContent(text, parse);
    }

    // A flush must not change the result. So what a later call may continue waits: the last bytes, and markup that is still open.
    private void AppendFinishedText()
    {
        EncodePendingBytes(pendingBytes.Count / 3 * 3);
        (string text, bool parse) = TakePending();
        try
        {
            AppendContent(text, parse);
        }
        catch (XmlParseException)
        {
            pending.Append(text);
            isMarkup = true;
        }
    }

    private void AppendContent(string text, bool parse)
    {
        if (!parse || attribute is not null)
        {
            AppendText(parse ? XmlEscaping.Unescape(text) : text);
            return;
        }

        // Outside any element nothing is in scope, as in a new one.
        NodeImpl fragment = ContentParser.Parse(parent as ElementImpl ?? new ElementImpl(document, new NodeName("_")), text);
        while (fragment.First is { } node)
        {
            if (node is PlainTextImpl plain)
            {
                fragment.Unlink(plain);
                AppendText(plain.Data);
            }
            else
            {
                parent.AppendChild(node);
            }
        }
    }

    // A document keeps no whitespace outside its element.
    private void AppendText(string text)
    {
        NodeImpl holder = attribute ?? parent;
        if (text.Length == 0 || (holder == document && XmlChars.IsWhitespace(text)))
        {
            return;
        }

        if (holder.Last is PlainTextImpl earlier && earlier == lastText)
        {
            earlier.AppendData(text);
        }
        else
        {
            lastText = new PlainTextImpl(document, text);
            holder.AppendChild(lastText);
        }
    }
}
