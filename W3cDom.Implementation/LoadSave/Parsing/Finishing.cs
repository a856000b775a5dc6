using W3cDom.Level3;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.LoadSave;

/// <summary>The parameters of a parser that <see cref="ParseOptions"/> has no match for, applied to what has been read.</summary>
internal static class Finishing
{
    public static List<IDOMError> Apply(NodeImpl holder, Switches on, bool isCertified)
    {
        List<IDOMError> found = [.. InstructionsFromEntities(holder)];
        if (on.HasFlag(Switches.NormalizeCharacters))
        {
            found.AddRange(NormalForm.Apply(holder));
        }
        else if (on.HasFlag(Switches.CheckCharacterNormalization) && !isCertified)
        {
            found.AddRange(NormalForm.Check(holder));
        }

        if (on.HasFlag(Switches.Namespaces) && !on.HasFlag(Switches.NamespaceDeclarations))
        {
            RemoveDeclarations(holder);
        }

        if (on.HasFlag(Switches.CanonicalForm) && holder is DocumentImpl document)
        {
            var canonical = new Configuration(document);
            canonical.SetParameter("canonical-form", true);
            DocumentNormalizer.Normalize(document, canonical);
        }

        return found;
    }

    // The tree remembers their entity, but no xml:base could carry that through saving.
    private static IEnumerable<IDOMError> InstructionsFromEntities(NodeImpl holder)
    {
        const string Cause = "comes from an external entity, whose base URI it will lose when the document is saved.";
        return from entry in holder.Document.EntityUris ?? []
               let node = entry.Key
               where node is ProcessingInstructionImpl && holder.Contains(node)
               orderby node.RowIndex
               select new Finding(node, "pi-base-uri-not-preserved", $"{node.Describe()} {Cause}") { Severity = ErrorSeverity.Warning };
    }

    private static void RemoveDeclarations(NodeImpl holder)
    {
        foreach (AttrImpl attribute in Walks.NodesAndAttributes(holder).OfType<AttrImpl>().ToList())
        {
            if (!attribute.IsReadOnly && XmlNamespaces.DeclaredPrefix(attribute.Name) is not null)
            {
                attribute.Owner!.UnlinkAttribute(attribute);
            }
        }
    }
}
