namespace W3cDom.Jaxp;

/// <summary>A compiled stylesheet. Any number of threads may share it, each with a <see cref="Transformer"/> of its own.</summary>
public sealed class Templates
{
    private readonly Stylesheet stylesheet;
    private readonly FactorySettings settings;

    internal Templates(Stylesheet stylesheet, FactorySettings settings) => (this.stylesheet, this.settings) = (stylesheet, settings);

    /// <summary>A copy of what the stylesheet's <c>xsl:output</c> elements say.</summary>
    public IDictionary<string, string> OutputProperties => new Dictionary<string, string>(stylesheet.Output);

    /// <summary>A new transformer that runs the stylesheet.</summary>
    public Transformer NewTransformer() => new(stylesheet, settings);
}
