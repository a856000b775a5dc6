using System.Xml.Linq;

namespace W3cDom.TestSuite.Language;

/// <summary>The statements of the test language. An element that is not in the table is a call of a DOM member.</summary>
internal static class Statements
{
    // A faulty DOM can keep a loop going for ever. The suite's own loops are far shorter than this.
    private const int MaxRounds = 10_000;

    private static readonly XNamespace Level3 = "http://www.w3.org/2001/DOM-Test-Suite/Level-3";

    private static readonly Dictionary<string, Func<Construct, Action<Execution>>> Table = new()
    {
        ["implementationAttribute"] = ImplementationAttributes.Choose,
        ["hasFeature"] = c => c.Has("var") ? MemberCalls.Compile(c) : RequireFeature(c),
        ["implementation"] = c => c.Has("obj") ? MemberCalls.Compile(c) : Store(c, run => run.Adapter.Implementation),
        ["DOMImplementationRegistry.newInstance"] = NewRegistry,
        ["createXPathEvaluator"] = NewEvaluator,
        ["comment"] = Comment,
        ["load"] = Load,
        ["var"] = Declare,
        ["getResourceURI"] = c => Store(c, Streams.ResourceUri(c)),
        ["createTempURI"] = c => Store(c, Streams.TempUri(c)),
        ["assign"] = Assign,
        ["substring"] = Substring,
        ["increment"] = c => Calculate(c, "var", "value", (a, b) => (int)a! + (int)b!),
        ["decrement"] = c => Calculate(c, "var", "value", (a, b) => (int)a! - (int)b!),
        ["plus"] = c => Calculate(c, "op1", "op2", (a, b) => a is string text ? text + b : (int)a! + (int)b!),
        ["append"] = Append,
        ["if"] = If,
        ["while"] = While,
        ["for-each"] = ForEach,
        ["try"] = Exceptions.Try,
        ["return"] = Return,
        ["fail"] = c => Assertion(c, _ => new(false, "not to get here", "got here")),
        ["assertTrue"] = c => Assertion(c, c.Has("actual") ? Conditions.Is(c, "actual", true) : c.FirstChild(Conditions.Compile)),
        ["assertFalse"] = c =>
            Assertion(c, c.Has("actual") ? Conditions.Is(c, "actual", false) : Conditions.Not(c.FirstChild(Conditions.Compile))),
        ["assertNull"] = c => Assertion(c, Conditions.Is(c, "actual", null)),
        ["assertNotNull"] = c => Assertion(c, Conditions.Not(Conditions.Is(c, "actual", null))),
        ["assertEquals"] = c => Assertion(c, Conditions.Equal(c)),
        ["assertNotEquals"] = c => Assertion(c, Conditions.Not(Conditions.Equal(c))),
        ["assertLowerSeverity"] = c => Assertion(c, Monitor.LowerSeverity(c)),
        ["assertSame"] = c => Assertion(c, Conditions.Same(c)),
        ["assertSize"] = c => Assertion(c, Conditions.Size(c)),
        ["assertInstanceOf"] = c => Assertion(c, Conditions.InstanceOf(c)),
        ["assertURIEquals"] = c => Assertion(c, Conditions.UriEqual(c)),
        ["assertDOMException"] = c => Assertion(c, Exceptions.Raises(c)),
        ["assertEventException"] = c => Assertion(c, Exceptions.RaisesEventException(c)),
        ["assertXPathException"] = c => Assertion(c, Exceptions.RaisesXPathException(c)),
        ["assertLSException"] = c => Assertion(c, Exceptions.RaisesLSException(c)),
        ["assertImplementationException"] = c => Assertion(c, Exceptions.RaisesOwnException(c)),
    };

    /// <summary>The unread children of <paramref name="c"/>, as statements in order.</summary>
    public static Action<Execution> Block(Construct c, string? except = null)
    {
        var statements = c.Children(Compile, except);
        return run => statements.ForEach(statement => statement(run));
    }

    public static Action<Execution> Compile(Construct c)
    {
        var statement = Table.GetValueOrDefault(c.Name, MemberCalls.Compile)(c);
        return run =>
        {
            try
            {
                statement(run);
                run.ThrowIfCallbackFailed();
            }
            catch (Exception error) when (error is not (TestFailureException or ReturnException or SkipException))
            {
                throw c.Failure($"unexpected {error.GetType().Name}: {error.Message}", error);
            }
        };
    }

    private static Action<Execution> Assertion(Construct c, Func<Execution, Verdict> condition)
    {
        string id = c.Required("id");
        return run => run.Check(c, id, condition(run));
    }

    private static Action<Execution> RequireFeature(Construct c)
    {
        var feature = c.Operand("feature");
        var version = c.OperandOrNull("version");
        return run =>
        {
            if (!run.Adapter.Implementation.HasFeature((string)feature(run)!, (string?)version(run)))
            {
                throw new SkipException($"the test needs the feature {Values.Show(feature(run))}.");
            }
        };
    }

    private static Action<Execution> Load(Construct c)
    {
        // Every load parses afresh, so it does not matter whether the test will modify the document.
        c.OneOf("willBeModified", "true", "false");
        string fixture = c.Required("href");
        return Store(c, run => run.Load(fixture));
    }

    private static Action<Execution> Declare(Construct c)
    {
        Type type = DeclaredType(c);
        c.Declare(c.Required("name"), type);
        if (type == typeof(Monitor))
        {
            return Store(c, Monitor.Compile(c), "name");
        }

        if (type.IsInterface && c.HasChildren)
        {
            return Store(c, InnerClass.Compile(c, type), "name");
        }

        if (Streams.Declared(c) is { } stream)
        {
            return Store(c, stream, "name");
        }

        if (typeof(IList<object?>).IsAssignableFrom(type) && !c.Has("value"))
        {
            var members = c.ChildrenNamed("member", ListMember);
            return Store(c, run => Activator.CreateInstance(type, members.ConvertAll(member => member(run))), "name");
        }

        bool isNull = c.OneOf("isNull", "true", "false") == "true";
        return Store(c, isNull ? _ => null : c.OperandOrNull("value"), "name");
    }

    // Two of the XPath tests keep a document in a variable for elements, which the languages that they were tried in let pass.
    private static Type DeclaredType(Construct c)
    {
        Type type = c.TypeIn("type");
        return type == typeof(IElement) && c.Root.Name.Namespace == Level3 && c.Root.Descendants(Level3 + "createXPathEvaluator").Any()
            ? typeof(INode)
            : type;
    }

    // A member's type only matters to a language that must box it.
    private static Func<Execution, object?> ListMember(Construct member)
    {
        member.OneOf("type", "short", "int", "DOMString");
        return member.TextOperand();
    }

    private static Action<Execution> NewRegistry(Construct c)
    {
        Type registry = c.Binding.Require("DOMImplementationRegistry");
        return Store(c, _ => registry.GetMethod("NewInstance", [])!.Invoke(null, []));
    }

    // A document is its own evaluator, or gives one as a feature.
    private static Action<Execution> NewEvaluator(Construct c)
    {
        Type evaluator = c.Binding.Require("XPathEvaluator");
        var document = c.Operand("document");
        return Store(c, run => evaluator.IsInstanceOfType(document(run)) ? document(run) : FeatureOf(document(run)));

        object? FeatureOf(object? node) =>
            c.Binding.Members["getFeature"].First(member => member.Receiver.IsInstanceOfType(node)).Invoke(node, ["XPath", "3.0"]);
    }

    private static Action<Execution> Comment(Construct c)
    {
        c.SkipText();
        return _ => { };
    }

    private static Action<Execution> Assign(Construct c)
    {
        var value = c.Operand("value");
        return Store(c, run => Streams.Assigned(value(run)));
    }

    private static Action<Execution> Substring(Construct c)
    {
        var (text, begin, end) = (c.Operand("obj"), c.Operand("beginIndex"), c.Operand("endIndex"));
        return Store(c, run => ((string)text(run)!)[new Range((int)begin(run)!, (int)end(run)!)]);
    }

    private static Action<Execution> Return(Construct c)
    {
        var value = c.OperandOrNull("value");
        return run => throw new ReturnException(value(run));
    }

    private static Action<Execution> Store(Construct c, Func<Execution, object?> value, string attribute = "var")
    {
        var store = c.Target(attribute);
        return run => store(run, value(run));
    }

    private static Action<Execution> Calculate(Construct c, string left, string right, Func<object?, object?, object?> operation)
    {
        var (a, b) = (c.Operand(left), c.Operand(right));
        return Store(c, run => operation(a(run), b(run)));
    }

    private static Action<Execution> Append(Construct c)
    {
        var (collection, item) = (c.Operand("collection"), c.Operand("item"));
        return run => ((IList<object?>)collection(run)!).Add(item(run));
    }

    private static Action<Execution> If(Construct c)
    {
        var condition = c.FirstChild(Conditions.Compile);
        var then = Block(c, except: "else");
        var otherwise = c.ChildrenNamed("else", clause => Block(clause));
        return run => (condition(run).Holds ? [then] : otherwise).ForEach(block => block(run));
    }

    private static Action<Execution> While(Construct c)
    {
        var condition = c.FirstChild(Conditions.Compile);
        var body = Block(c);
        return run => Loop(c, _ => condition(run).Holds, _ => body(run));
    }

    // The length is read again in each round, for the body may change a live list.
    private static Action<Execution> ForEach(Construct c)
    {
        var collection = c.Operand("collection");
        var storeMember = c.Target("member");
        var body = Block(c);
        return run => Loop(c, index => index < Values.Size(collection(run)), index =>
        {
            storeMember(run, Values.Item(collection(run), index));
            body(run);
        });
    }

    private static void Loop(Construct c, Func<int, bool> goesOn, Action<int> body)
    {
        for (int round = 0; goesOn(round); round++)
        {
            body(round < MaxRounds ? round : throw c.Failure($"the loop has not ended after {MaxRounds} rounds."));
        }
    }
}
