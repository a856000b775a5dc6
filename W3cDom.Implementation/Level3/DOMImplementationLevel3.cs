using W3cDom.Features;

namespace W3cDom.Level3;

/// <summary>What DOM Level 3 Core adds to <see cref="IDOMImplementation"/>.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#ID-102161490"/>
public static class DOMImplementationLevel3
{
    extension(IDOMImplementation implementation)
    {
        /// <summary>The object that has a feature's members, such as <c>IDOMImplementationLS</c>; null if it lacks the feature.</summary>
        public object? GetFeature(string feature, string? version) =>
            implementation.HasFeature(feature, version) ? FeatureTable.FaceOf(implementation, feature, version) : null;
    }
}
