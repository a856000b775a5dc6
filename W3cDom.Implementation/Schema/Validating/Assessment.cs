using System.Collections;
using System.Text;
using System.Xml;
using System.Xml.Schema;
using W3cDom.Syntax;

namespace W3cDom.Schema;

/// <summary>One document's way through System.Xml's validator. Trees and streams push the same calls, in document order.</summary>
internal sealed class Assessment
{
    private readonly CompiledSchemas schemas;
    private readonly IAssessed assessed;
    private readonly XmlSchemaValidator validator;
    private readonly XmlSchemaInfo info = new();
    private readonly ArrayList defaults = [];

    // The text of the current element, if System.Xml's word on it is not the last.
    private StringBuilder? loosenedText;

    // The type of the element whose start tag was the last tag, and whether nothing but whitespace has followed.
    private XmlSchemaType? elementType;
    private bool isBlank;
    private bool isAtRoot = true;
    private long errorCount;

    public Assessment(CompiledSchemas schemas, IAssessed assessed)
    {
        this.schemas = schemas;
        this.assessed = assessed;
        var context = new ValidatorContext(schemas, assessed);
        Values = new SimpleValues(schemas, context, context);
        validator = new(context, schemas.Set, context, XmlSchemaValidationFlags.ProcessIdentityConstraints) { LineInfoProvider = context };
        validator.ValidationEventHandler += (_, happening) => Report(happening.Exception);
        validator.Initialize();
        context.IsClosed = true;
    }

    public SimpleValues Values { get; }

    public void StartElement(string namespaceURI, string localName, string? xsiType, string? xsiNil)
    {
        long errorsBefore = errorCount;
        validator.ValidateElement(localName, namespaceURI, info, xsiType, Nil(xsiNil), null, null);
        elementType = info.SchemaType;
        isBlank = !info.IsNil && (info.SchemaElement is null || schemas.DefaultOf(info.SchemaElement) is null);
        loosenedText = elementType is not null && schemas.IsLoosened(elementType) ? new StringBuilder() : null;

        // System.Xml passes a whole document in silence if no schema is for the namespace of its root.
        if (isAtRoot && elementType is null && errorCount == errorsBefore)
        {
            string where = namespaceURI.Length == 0 ? "no namespace" : $"the namespace {Display.Quote(namespaceURI)}";
            Report($"the root element {Display.Tag(localName)} is in {where}, and no schema declares it there.");
        }

        isAtRoot = false;
    }

    public Outcome Attribute(string namespaceURI, string localName, string value)
    {
        long errorsBefore = errorCount;
        bool isEmpty = XmlChars.IsWhitespace(value) && DropsBlanks(DeclaredTypeOf(namespaceURI, localName));
        validator.ValidateAttribute(localName, namespaceURI, isEmpty ? string.Empty : value, info);
        return new Outcome(info.SchemaType, errorCount == errorsBefore ? TakerOf(value, localName) : null);
    }

    /// <summary>Ends a start tag. Returns the attributes that it lacks and that have a default, which last until the next call.</summary>
    public IEnumerable<XmlSchemaAttribute> EndAttributes()
    {
        defaults.Clear();
        validator.GetUnspecifiedDefaultAttributes(defaults);
        validator.ValidateEndOfAttributes(null);
        return defaults.Count == 0 ? [] : defaults.Cast<XmlSchemaAttribute>().Where(attribute => attribute.Use != XmlSchemaUse.Required);
    }

    public void Text(string text)
    {
        isBlank = isBlank && XmlChars.IsWhitespace(text);
        if (text.Length > 0 && !(isBlank && DropsBlanks(elementType)))
        {
            validator.ValidateText(text);
            loosenedText?.Append(text);
        }
    }

    public Outcome EndElement(string name)
    {
        bool hasValue = validator.ValidateEndElement(info) is not null;
        string? text = loosenedText?.ToString();
        (loosenedText, elementType) = (null, null);
        if (info is { IsDefault: true, SchemaElement: { } declaration })
        {
            return new Outcome(info.SchemaType, null, schemas.DefaultOf(declaration));
        }

        return new Outcome(info.SchemaType, hasValue ? TakerOf(text, name) : null);
    }

    public void EndDocument() => validator.EndValidation();

    // System.Xml collapses a value that is all whitespace to one space, and then refuses it as a token or a URI.
    private static bool DropsBlanks(XmlSchemaType? type) =>
        type?.Datatype is { Variety: XmlSchemaDatatypeVariety.Atomic } && Whitespace.Normalize(type, " ").Length == 0;

    private XmlSchemaSimpleType? DeclaredTypeOf(string namespaceURI, string localName)
    {
        XmlSchemaObject? use = (elementType as XmlSchemaComplexType)?.AttributeUses[new XmlQualifiedName(localName, namespaceURI)];
        return (use as XmlSchemaAttribute)?.AttributeSchemaType;
    }

    // System.Xml throws a FormatException for an xsi:nil that is no boolean.
    private string? Nil(string? value)
    {
        if (value is null || Whitespace.Collapse(value) is "true" or "false" or "1" or "0")
        {
            return value;
        }

        Report($"xsi:nil takes true or false, not {Display.Quote(value)}.");
        return null;
    }

    // For a value that System.Xml has just accepted.
    private XmlSchemaType? TakerOf(string? text, string name)
    {
        if (info.SchemaType is not { Datatype: not null } type)
        {
            return null;
        }

        if (text is null || !schemas.IsLoosened(type))
        {
            return info.MemberType ?? type;
        }

        XmlSchemaType? taker = Values.TakerOf(type, text);
        if (taker is null)
        {
            string typeName = Display.Quote(schemas.InfoOf(type).TypeName);
            Report($"the value {Display.Quote(text)} of {Display.Quote(name)} does not fit its type {typeName}: "
                + "a pattern or an enumeration of a union forbids it.");
        }

        return taker;
    }

    private void Report(XmlSchemaException fault)
    {
        errorCount++;
        assessed.Report(Display.Text(fault.Message, int.MaxValue), (fault.LineNumber, fault.LinePosition));
    }

    private void Report(string message)
    {
        errorCount++;
        assessed.Report(message, assessed.Mark);
    }
}
