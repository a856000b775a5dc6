using System.Xml;
using System.Xml.Linq;

namespace W3cDom.TestSuite.Language;

/// <summary>One element of a test, while it is compiled. Any attribute, child or text that is left unread fails the test.</summary>
internal sealed class Construct
{
    private readonly XElement element;
    private readonly Dictionary<string, Type> declared;
    private readonly HashSet<string> unreadAttributes;
    private readonly List<XElement> unreadChildren;
    private bool hasUnreadText;

    private Construct(XElement element, Binding binding, Dictionary<string, Type> declared)
    {
        Binding = binding;
        this.element = element;
        this.declared = declared;
        unreadAttributes = [.. element.Attributes().Where(a => !a.IsNamespaceDeclaration).Select(a => a.Name.ToString())];
        unreadChildren = [.. element.Elements()];
        hasUnreadText = element.Nodes().OfType<XText>().Any(text => !string.IsNullOrWhiteSpace(text.Value));
    }

    public Binding Binding { get; }

    public string Name => element.Name.LocalName;

    /// <summary>The whole test.</summary>
    public XElement Root => element.AncestorsAndSelf().Last();

    public bool HasChildren => element.HasElements;

    public IReadOnlySet<string> UnreadAttributes => unreadAttributes;

    /// <summary>Compiles an element. <paramref name="declared"/> has the type of each variable so far.</summary>
    public static T Compile<T>(XElement element, Binding binding, Dictionary<string, Type> declared, Func<Construct, T> compile)
    {
        var construct = new Construct(element, binding, declared);
        T result = compile(construct);
        string? unread = construct.unreadAttributes.Count > 0 ? $"attribute {construct.unreadAttributes.First()}"
            : construct.unreadChildren.Count > 0 ? $"child <{construct.unreadChildren[0].Name.LocalName}>"
            : construct.hasUnreadText ? "text"
            : null;
        return unread is null ? result : throw construct.Unknown(unread);
    }

    public bool Has(string attribute) => element.Attribute(attribute) is not null;

    public string? Optional(string attribute)
    {
        unreadAttributes.Remove(attribute);
        return (string?)element.Attribute(attribute);
    }

    public string Required(string attribute) => Optional(attribute) ?? throw Failure($"the attribute {attribute} is missing.");

    /// <summary>An attribute that has one of a few values. Null if it is absent.</summary>
    public string? OneOf(string attribute, params string[] values) =>
        Optional(attribute) is var value && (value is null || values.Contains(value))
            ? value
            : throw Unknown($"{attribute} \"{value}\"");

    /// <summary>An attribute that is a literal or the name of a variable.</summary>
    public Func<Execution, object?> Operand(string attribute) => Expression(Required(attribute));

    public Func<Execution, object?> OperandOrNull(string attribute) => Has(attribute) ? Operand(attribute) : _ => null;

    public Func<Execution, object?> TextOperand()
    {
        hasUnreadText = false;
        return Expression(element.Value.Trim());
    }

    /// <summary>An attribute that names a variable to store into. The store is checked, as a cast in Java is.</summary>
    public Action<Execution, object?> Target(string attribute)
    {
        string name = Required(attribute);
        Type type = TypeOfVariable(name);
        return (run, value) => run.Variables[name] = value is null || type.IsInstanceOfType(value)
            ? value
            : throw Failure($"{Values.Show(value)} cannot be stored in {name}, which is of type {type.Name}.");
    }

    public Type TypeIn(string attribute) => Binding.Require(Required(attribute));

    public void Declare(string name, Type type) => declared[name] = type;

    public T FirstChild<T>(Func<Construct, T> compile) =>
        unreadChildren.Count > 0 ? CompileChild(unreadChildren[0], compile) : throw Failure("a child is missing.");

    /// <summary>Compiles the children that are still unread, all but those named <paramref name="except"/>.</summary>
    public List<T> Children<T>(Func<Construct, T> compile, string? except = null) =>
        unreadChildren.FindAll(child => child.Name.LocalName != except).ConvertAll(child => CompileChild(child, compile));

    public List<T> ChildrenNamed<T>(string name, Func<Construct, T> compile) =>
        unreadChildren.FindAll(child => child.Name.LocalName == name).ConvertAll(child => CompileChild(child, compile));

    public void SkipText() => hasUnreadText = false;

    public void Skip(string name) => unreadChildren.RemoveAll(child => child.Name.LocalName == name);

    public TestFailureException Unknown(string what) => Failure($"unknown {what}.");

    public TestFailureException Failure(string message, Exception? cause = null) =>
        new($"line {((IXmlLineInfo)element).LineNumber}, <{Name}>: {message}", cause);

    private T CompileChild<T>(XElement child, Func<Construct, T> compile)
    {
        unreadChildren.Remove(child);
        return Compile(child, Binding, declared, compile);
    }

    private Func<Execution, object?> Expression(string text)
    {
        if (Values.TryParseLiteral(text, out object? literal))
        {
            return _ => literal;
        }

        TypeOfVariable(text);
        return run => run.Variables[text];
    }

    private Type TypeOfVariable(string name) => declared.GetValueOrDefault(name) ?? throw Unknown($"variable or literal {name}");
}
