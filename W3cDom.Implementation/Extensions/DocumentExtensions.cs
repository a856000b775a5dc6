using Microsoft.Extensions.Logging;
using W3cDom.Tree;

namespace W3cDom;

/// <summary>What a document knows beyond the DOM: its declaration, its options, and what the parser had to say.</summary>
public static class DocumentExtensions
{
    extension(IDocument document)
    {
        /// <summary>The XML declaration, which the serializer writes; null if the document has none.</summary>
        public XmlDecl? XmlDeclaration
        {
            get => Own.Document(document).Declaration;
            set => Own.Document(document).Declaration = value;
        }

        /// <summary>The conveniences that are switched on. A change does not rewrite the nodes that exist.</summary>
        public ProcessingOptions ProcessingOptions
        {
            get => Own.Document(document).Options;
            set => Own.Document(document).Options = value;
        }

        /// <summary>Gets the detail behind each <see cref="DOMException"/> that the document's nodes raise.</summary>
        public ILogger? Logger
        {
            get => Own.Document(document).Logger;
            set => Own.Document(document).Logger = value;
        }

        /// <summary>The warnings, repairs and validity errors from parsing the document.</summary>
        public IReadOnlyList<XmlDiagnostic> Diagnostics => Own.Document(document).Diagnostics;
    }
}
