using W3cDom.Syntax;

namespace W3cDom.Dtd;

/// <summary>Takes validity errors, and knows the place that the parser has reached.</summary>
internal interface IValidityReporter
{
    Place Here { get; }

    void Invalid(XmlParseErrorCode code, string message);

    void Invalid(XmlParseErrorCode code, string message, Place place);
}
