namespace W3cDom.Benchmarks;

/// <summary>One library's natural way to look things up in a loaded document. Each job returns a sum of what it found.</summary>
internal abstract class Lookups
{
    /// <summary>An array of all elements, for the jobs that take one.</summary>
    public abstract object ElementsOf(object document);

    public abstract long SelectAll(object document, Names names);

    public abstract long SelectFromEach(object elements, Names names);

    public abstract long AttributeOfEach(object elements, Names names);

    /// <summary>The same, with the name made beforehand where a library has a type for that.</summary>
    public virtual long AttributeOfEachByReadyName(object elements, Names names) => AttributeOfEach(elements, names);

    public abstract long TextOfEach(object elements);

    public abstract long FirstUnderEach(object elements, Names names);
}
