using System.Globalization;
using W3cDom.Conformance.Tree;
using W3cDom.Events;
using W3cDom.TestSuite.Language;

namespace W3cDom.Conformance.Events;

/// <summary>A small document with named nodes, and a record of their mutation events. Scene.java is its twin for Xerces.</summary>
internal sealed class Scene
{
    private static readonly TestSuite.Language.Binding Idl = new([.. DomSuite.W3cDomAdapter.Modules]);

    public const string Xml = "<!DOCTYPE r [<!ATTLIST b d CDATA 'def'><!ENTITY e 'ent'>]>"
        + "<r><a k='1'>tea</a><b d='own'/><!--c--><?p q?><s><![CDATA[x]]></s></r>";

    public static readonly string[] Types =
    [
        "DOMSubtreeModified", "DOMNodeInserted", "DOMNodeRemoved", "DOMNodeRemovedFromDocument",
        "DOMNodeInsertedIntoDocument", "DOMAttrModified", "DOMCharacterDataModified",
    ];

    private readonly Dictionary<string, object> named = [];
    private readonly HashSet<IEvent> seen = [];
    private readonly List<string> heard = [];

    public Scene()
    {
        Doc = Dom.Parse(Xml);
        Name("doc", Doc);
        Name("r", Doc.DocumentElement);
        foreach ((string name, INode child) in "a b c p s".Split(' ').Zip(Doc.DocumentElement.ChildNodes))
        {
            Name(name, child);
        }

        Name("t", this["a"].FirstChild);
        Name("k", this["a"].Attributes.Item(0));
        Name("kt", this["k"].FirstChild);
        Name("other", Dom.Parse("<!DOCTYPE o [<!ATTLIST b z CDATA 'new'>]><o/>"));
    }

    public IDocument Doc { get; }

    public INode this[string name] => (INode)named[name];

    /// <summary>The events that an edit causes, in order.</summary>
    public string Record(Action edit)
    {
        heard.Clear();
        edit();
        return string.Join(", ", heard);
    }

    /// <summary>
    /// Makes calls such as <c>n=doc createElement 'n; r appendChild n</c>, and gives the events of the last.
    /// An argument is a node's name, a number, <c>null</c>, or a string after a quote. A property is set as a method is called.
    /// </summary>
    public string Run(string script) => script.Split("; ").Select(call => Record(() => Call(call.Split(' ')))).ToList()[^1];

    private void Call(string[] words)
    {
        string[] head = words[0].Split('=');
        object target = named[head[^1]];
        object[] arguments = [.. words.Skip(2).Select(Argument)];
        Member member = Idl.Members[words[1]]
            .First(each => each.Receiver.IsInstanceOfType(target) && each.Parameters.Length == arguments.Length);
        object result = member.Invoke(target, arguments);
        if (head.Length == 2)
        {
            Name(head[0], result);
        }
    }

    private object Argument(string word) => word switch
    {
        "null" => null,
        "true" or "false" => word == "true",
        ['\'', .. string text] => text,
        _ when char.IsAsciiDigit(word[0]) => int.Parse(word, CultureInfo.InvariantCulture),
        _ => named[word],
    };

    private void Name(string name, object value)
    {
        named[name] = value;
        foreach (string type in value is INode ? Types : [])
        {
            ((INode)value).AddEventListener(type, Hear, useCapture: true);
            ((INode)value).AddEventListener(type, Hear, useCapture: false);
        }
    }

    private void Hear(IEvent evt)
    {
        if (seen.Add(evt))
        {
            var e = (IMutationEvent)evt;
            string related = e.RelatedNode is null ? null : $" ({Label(e.RelatedNode)})";
            string attribute = e.AttrName is null ? null : $" {e.AttrChange:D} @{e.AttrName}";
            string values = (e.PrevValue ?? e.NewValue) is null ? null : $" {e.PrevValue ?? "null"}>{e.NewValue ?? "null"}";
            string type = e.Type.Replace("DOM", null).Replace("Node", null).Replace("Modified", null);
            heard.Add($"{type} {Label(e.Target)}{related}{attribute}{values}");
        }
    }

    private string Label(INode node) => named.FirstOrDefault(pair => pair.Value == node).Key ?? node.NodeName;
}
