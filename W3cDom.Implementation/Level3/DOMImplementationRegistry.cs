using W3cDom.Syntax;

namespace W3cDom.Level3;

/// <summary>
/// Finds a DOM implementation by its features. Each registry starts with this library, and shares nothing with the others.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#Bootstrap"/>
public sealed class DOMImplementationRegistry : IDOMImplementationSource
{
    private readonly List<IDOMImplementationSource> sources = [];

    /// <summary>A new registry, as <c>new</c> gives. This is its name in Java.</summary>
    public static DOMImplementationRegistry NewInstance() => new();

    /// <summary>Adds a source, which is asked after those that came before it.</summary>
    public void AddSource(IDOMImplementationSource source)
    {
        ArgumentNullException.ThrowIfNull(source);
        sources.Add(source);
    }

    /// <inheritdoc/>
    public IDOMImplementation? GetDOMImplementation(string? features) => Find(features).FirstOrDefault();

    /// <inheritdoc/>
    public IDOMImplementationList GetDOMImplementationList(string? features) => new ImplementationList(Find(features));

    private IEnumerable<IDOMImplementation> Find(string? features)
    {
        IEnumerable<IDOMImplementation> others = sources.SelectMany(source => source.GetDOMImplementationList(features));
        return HasAll(features ?? string.Empty) ? others.Prepend(DOMImplementation.Instance) : others;
    }

    // A word that starts with a digit is the version of the feature before it.
    private static bool HasAll(string features)
    {
        var words = new Queue<string>(features.Split(XmlChars.Whitespace.ToCharArray(), StringSplitOptions.RemoveEmptyEntries));
        while (words.TryDequeue(out string? feature))
        {
            string? version = words.TryPeek(out string? next) && char.IsAsciiDigit(next[0]) ? words.Dequeue() : null;
            if (!DOMImplementation.HasFeature(feature, version))
            {
                return false;
            }
        }

        return true;
    }

    private sealed class ImplementationList(IEnumerable<IDOMImplementation> found) : FixedList<IDOMImplementation>(found), IDOMImplementationList;
}
