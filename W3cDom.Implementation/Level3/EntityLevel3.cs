using W3cDom.Dtd;
using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>What DOM Level 3 Core adds to <see cref="IEntity"/>. All are null unless the entity is external and has been read.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#ID-527DCFF2"/>
public static class EntityLevel3
{
    extension(IEntity entity)
    {
        /// <summary>The encoding in which the entity was read.</summary>
        public string? InputEncoding => TextOf(entity)?.InputEncoding;

        /// <summary>The encoding that its text declaration names.</summary>
        public string? XmlEncoding => TextOf(entity)?.Declaration?.Encoding;

        /// <summary>The version in its text declaration.</summary>
        public string? XmlVersion => TextOf(entity)?.Declaration?.Version;
    }

    private static EntityText? TextOf(IEntity entity) => Own.As<EntityImpl>(entity).Declaration.Text;
}
