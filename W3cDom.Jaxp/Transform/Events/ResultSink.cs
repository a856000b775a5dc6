namespace W3cDom.Jaxp;

/// <summary>Where the nodes of a transformation go, in document order. Each source feeds one, and each result is one.</summary>
internal abstract class ResultSink
{
    /// <summary>Tells of the source's doctype, which most results leave out.</summary>
    public virtual void Doctype(string name, string? publicId, string? systemId)
    {
    }

    public abstract void StartElement(ResultTag tag);

    public abstract void EndElement();

    public abstract void Text(string text);

    /// <summary>Text whose escaping has been disabled.</summary>
    public virtual void RawText(string text) => Text(text);

    public virtual void CData(string text) => Text(text);

    public abstract void Comment(string text);

    public abstract void Instruction(string target, string data);

    /// <summary>Completes the result. It is not called after a failure.</summary>
    public abstract void End();
}
