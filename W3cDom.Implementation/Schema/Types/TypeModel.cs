using System.Xml.Schema;

namespace W3cDom.Schema;

/// <summary>Reads System.Xml's object model of types.</summary>
internal static class TypeModel
{
    private static readonly XmlSchemaType AnyType = XmlSchemaType.GetBuiltInComplexType(XmlTypeCode.Item)!;

    /// <summary>A type and its bases, up to <c>anyType</c>.</summary>
    public static IEnumerable<XmlSchemaType> BaseChain(XmlSchemaType type)
    {
        for (XmlSchemaType? step = type; step is not null && step != AnyType; step = step.BaseXmlSchemaType)
        {
            yield return step;
        }

        yield return AnyType;
    }

    /// <summary>A type and those that its values come from. Simple content may name another for that than its base.</summary>
    public static IEnumerable<XmlSchemaType> ValueChain(XmlSchemaType type)
    {
        for (XmlSchemaType? step = type; step?.Datatype is not null; step = ContentRestrictionOf(step)?.BaseType ?? step.BaseXmlSchemaType)
        {
            yield return step;
        }
    }

    /// <summary>The list or union that a type is or comes from.</summary>
    public static T? DefinitionOf<T>(XmlSchemaType type)
        where T : XmlSchemaSimpleTypeContent =>
        ValueChain(type).Select(step => (step as XmlSchemaSimpleType)?.Content).OfType<T>().FirstOrDefault();

    public static XmlSchemaType? ItemOf(XmlSchemaType type) => DefinitionOf<XmlSchemaSimpleTypeList>(type)?.BaseItemType;

    /// <summary>The facets that a type adds to its base; null if it is no restriction.</summary>
    public static XmlSchemaObjectCollection? FacetsOf(XmlSchemaType type) =>
        type is XmlSchemaSimpleType { Content: XmlSchemaSimpleTypeRestriction own } ? own.Facets : ContentRestrictionOf(type)?.Facets;

    public static IEnumerable<XmlSchemaObject> SelfAndParents(XmlSchemaObject? part)
    {
        for (; part is not null; part = part.Parent)
        {
            yield return part;
        }
    }

    /// <summary>Some objects, and all to which steps lead from them.</summary>
    public static HashSet<T> Reachable<T>(IEnumerable<T> start, Func<T, IEnumerable<T>> next)
    {
        HashSet<T> found = [.. start];
        var waiting = new Stack<T>(found);
        while (waiting.TryPop(out T? from))
        {
            foreach (T part in next(from).Where(found.Add))
            {
                waiting.Push(part);
            }
        }

        return found;
    }

    private static XmlSchemaSimpleContentRestriction? ContentRestrictionOf(XmlSchemaType type) =>
        (type as XmlSchemaComplexType)?.ContentModel?.Content as XmlSchemaSimpleContentRestriction;
}
