using W3cDom.Dtd;

namespace W3cDom.Reading;

/// <summary>Hands out the validator with its errors placed in the window. There is one only if validation was asked for.</summary>
internal sealed class Validation(TextWindow window, bool namespaceAware)
{
    private readonly Validator validator = new(window.Reporter, namespaceAware);

    public Validator At(int position)
    {
        window.Reporter.Focus(window.Source, position);
        return validator;
    }

    public Validator AtToken() => At(window.TokenStart);

    public void Use(Declarations declarations, bool isStandalone) => validator.Use(declarations, isStandalone);

    public void EndDocument() => validator.EndDocument();
}
