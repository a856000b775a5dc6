using Microsoft.Extensions.Logging;
using W3cDom.Schema;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>
/// <c>NormalizeDocument</c>. Each step is an iterator that does its work as its findings are read, so a handler that
/// says stop leaves the rest undone.
/// </summary>
internal static partial class DocumentNormalizer
{
    public static void Normalize(DocumentImpl document, Configuration configuration)
    {
        Func<IDOMError, bool>? handler = configuration.ErrorHandler;
        foreach (Finding finding in Steps(document, configuration).SelectMany(step => step))
        {
            if (document.Logger is { } logger)
            {
                Log(logger, finding.Severity == ErrorSeverity.Warning ? LogLevel.Warning : LogLevel.Error, finding.Type, finding.Message);
            }

            if (handler?.Invoke(finding) == false)
            {
                return;
            }
        }
    }

    private static IEnumerable<IEnumerable<Finding>> Steps(DocumentImpl document, Configuration configuration)
    {
        Switches on = configuration.On;
        if (on.HasFlag(Switches.CheckCharacterNormalization) && !on.HasFlag(Switches.NormalizeCharacters))
        {
            yield return Characters.Check(document);
        }

        yield return Reshaping.Apply(document, on);
        yield return WellFormedness.Check(document, on);
        if (on.HasFlag(Switches.Namespaces))
        {
            yield return new NamespaceNormalizer(document, dropsRepeats: on.HasFlag(Switches.CanonicalForm)).Apply();
        }

        bool mayValidate = on.HasFlag(Switches.Validate) || on.HasFlag(Switches.ValidateIfSchema);
        if (mayValidate && configuration.UsesXmlSchema)
        {
            yield return SchemaNormalization.Run(document, configuration);
        }
        else if (on.HasFlag(Switches.Validate) || (mayValidate && document.Declarations is { Elements.Count: > 0 }))
        {
            yield return new TreeValidation(document).Check();
        }

        // These two come last, because validation needs what they remove.
        if (on.HasFlag(Switches.Namespaces) && !on.HasFlag(Switches.NamespaceDeclarations))
        {
            RemoveDeclarations(document);
        }

        if (on.HasFlag(Switches.CanonicalForm))
        {
            RemoveDoctype(document);
        }
    }

    private static void RemoveDeclarations(DocumentImpl document)
    {
        foreach (AttrImpl attribute in Walks.NodesAndAttributes(document).OfType<AttrImpl>().ToList())
        {
            if (!attribute.IsReadOnly && XmlNamespaces.DeclaredPrefix(attribute.Name) is not null)
            {
                attribute.Owner?.UnlinkAttribute(attribute);
            }
        }
    }

    // What its defaults gave stays, as specified attributes.
    private static void RemoveDoctype(DocumentImpl document)
    {
        foreach (AttrImpl attribute in Walks.NodesAndAttributes(document).OfType<AttrImpl>())
        {
            attribute.Set(NodeFlags.Defaulted, false);
        }

        if (document.Doctype is DocumentTypeImpl doctype)
        {
            document.Discard(doctype);
        }
    }

    [LoggerMessage(EventId = 20, Message = "NormalizeDocument found {Type}: {Reason}")]
    private static partial void Log(ILogger logger, LogLevel level, string type, string reason);
}
