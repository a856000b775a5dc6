namespace W3cDom.Jaxp;

/// <summary>A <see cref="DefaultHandler"/> that can also be the lexical handler.</summary>
public class DefaultHandler2 : DefaultHandler, LexicalHandler
{
    /// <inheritdoc/>
    public virtual void StartDTD(string name, string? publicId, string? systemId)
    {
    }

    /// <inheritdoc/>
    public virtual void EndDTD()
    {
    }

    /// <inheritdoc/>
    public virtual void StartEntity(string name)
    {
    }

    /// <inheritdoc/>
    public virtual void EndEntity(string name)
    {
    }

    /// <inheritdoc/>
    public virtual void StartCDATA()
    {
    }

    /// <inheritdoc/>
    public virtual void EndCDATA()
    {
    }

    /// <inheritdoc/>
    public virtual void Comment(char[] ch, int start, int length)
    {
    }
}
