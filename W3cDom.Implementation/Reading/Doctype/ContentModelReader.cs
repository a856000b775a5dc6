using System.Text;
using W3cDom.Dtd;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>
/// Parses the content model of an ELEMENT declaration. Groups may nest to any depth, so it keeps a stack and does not recurse.
/// </summary>
internal sealed class ContentModelReader(DtdCursor cursor)
{
    private const string Group = "a group in parentheses";

    private readonly StringBuilder text = new();

    public ContentModel Read()
    {
        if (cursor.Take("EMPTY"u8))
        {
            return new ContentModel(ContentKind.Empty, "EMPTY");
        }

        if (cursor.Take("ANY"u8))
        {
            return new ContentModel(ContentKind.Any, "ANY");
        }

        int entityId = cursor.EntityId;
        if (!Take('('))
        {
            throw cursor.Expected("EMPTY, ANY or '('");
        }

        cursor.SkipSpace();
        return cursor.Take("#PCDATA"u8) ? ReadMixed(entityId) : ReadChildren(entityId);
    }

    private ContentModel ReadMixed(int entityId)
    {
        var names = new HashSet<string>();
        text.Append("#PCDATA");
        for (cursor.SkipSpace(); Take('|'); cursor.SkipSpace())
        {
            cursor.SkipSpace();
            if (ReadName("the name of an element") is var name && !names.Add(name))
            {
                cursor.Here().Invalid(InvalidDtd, $"{Display.Tag(name)} is listed twice in the mixed content. Remove one.");
            }
        }

        cursor.RequireSameEntity(entityId, Group);
        if (!Take(')'))
        {
            throw cursor.Expected("'|' or ')' in the mixed content");
        }

        return Take('*') || names.Count == 0
            ? new ContentModel(ContentKind.Mixed, text.ToString()) { MixedNames = names }
            : throw cursor.Expected("'*' after mixed content that lists elements");
    }

    private ContentModel ReadChildren(int entityId)
    {
        var pattern = new List<Particle>();
        var groups = new Stack<OpenGroup>();
        groups.Push(new OpenGroup(entityId));
        while (groups.Count > 0)
        {
            for (cursor.SkipSpace(); cursor.Peek == '('; cursor.SkipSpace())
            {
                groups.Push(new OpenGroup(cursor.EntityId));
                Take('(');
            }

            pattern.Add(new Particle('\0', ReadName("the name of an element, or '('")));
            while (EndParticle(pattern, groups))
            {
                cursor.RequireSameEntity(groups.Pop().EntityId, Group);
            }
        }

        return new ContentModel(ContentKind.Children, text.ToString()) { Pattern = pattern };
    }

    // Reads what follows a name or a group: how often it occurs, and a separator or ')'. True for the ')'.
    private bool EndParticle(List<Particle> pattern, Stack<OpenGroup> groups)
    {
        if (cursor.Peek is ('?' or '*' or '+') and var occurrence && Take(occurrence))
        {
            pattern.Add(new Particle(occurrence));
        }

        if (!groups.TryPeek(out OpenGroup? group))
        {
            return false;
        }

        if (group.Separator != '\0')
        {
            pattern.Add(new Particle(group.Separator));
        }

        cursor.SkipSpace();
        char next = cursor.Peek;
        if (next is not (')' or ',' or '|') || (next != ')' && group.Separator != '\0' && next != group.Separator))
        {
            bool isFirst = group.Separator == '\0';
            throw cursor.Expected(isFirst ? "',', '|' or ')' in the content model" : $"'{group.Separator}' or ')' in this group");
        }

        Take(next);
        if (next == ')')
        {
            return true;
        }

        group.Separator = next;
        return false;
    }

    private bool Take(char c)
    {
        bool found = cursor.Take(c);
        text.Append(c, found ? 1 : 0);
        return found;
    }

    private string ReadName(string what)
    {
        string name = cursor.ReadQualifiedName(what);
        text.Append(name);
        return name;
    }

    private sealed class OpenGroup(int entityId)
    {
        /// <summary>The entity in which its '(' stands.</summary>
        public int EntityId => entityId;

        /// <summary>NUL until the first ',' or '|'.</summary>
        public char Separator { get; set; }
    }
}
