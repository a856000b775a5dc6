namespace W3cDom.Dtd;

/// <summary>A document type declaration: its header, and what its internal and external subsets declare.</summary>
internal sealed class Declarations(string name, string? publicId, string? systemId)
{
    // Added declarations are joined to the subset only when it is asked for, so that adding many takes linear time.
    private Stack<string>? addedFirst;
    private List<string>? addedLast;
    private string? written;
    private string? subset;
    private List<string>? withdrawals;

    public string Name => name;

    public string? PublicId => publicId;

    public string? SystemId => systemId;

    /// <summary>The text between the brackets as it was written, with what has been added; null if there is none.</summary>
    public string? InternalSubset
    {
        get => subset ??= addedFirst is null && addedLast is null
            ? null
            : string.Concat([.. addedFirst ?? [], written ?? "\n", .. addedLast ?? []]);
        set => (subset, written, addedFirst, addedLast) = (value, value, null, null);
    }

    /// <summary>The subset to write, which starts with the declarations of <see cref="WithdrawDefaults"/>.</summary>
    public string? SubsetToSave => withdrawals is null ? InternalSubset : string.Concat([.. withdrawals, InternalSubset]);

    public Dictionary<string, ElementDecl> Elements { get; private init; } = [];

    /// <summary>Null if no element is declared. Not for a DTD that is still being read.</summary>
    public ElementContent? ElementContent => Elements.Count > 0 ? field ??= new ElementContent(this) : null;

    /// <summary>The general entities, in the order of their declarations.</summary>
    public OrderedDictionary<string, EntityDecl> Entities { get; private init; } = [];

    public OrderedDictionary<string, NotationDecl> Notations { get; private init; } = [];

    public bool HasParameterReferences { get; set; }

    /// <summary>Whether the external subset or a parameter entity could not be read.</summary>
    public bool IsIncomplete { get; set; }

    /// <summary>Whether a parameter entity could not be read, so that the declarations after it do not count.</summary>
    public bool IsCutShort { get; set; }

    /// <summary>Whether recovery had to mend the text of an entity. References must then be saved as their content.</summary>
    public bool HasMendedEntities { get; set; }

    /// <summary>
    /// Whether a reference to an undeclared entity is merely invalid rather than ill-formed (unless the document is
    /// standalone): its declaration might stand where a parser need not look.
    /// </summary>
    public bool MayDeclareElsewhere => SystemId is not null || HasParameterReferences;

    public ElementDecl? FindElement(string elementName) => Elements.GetValueOrDefault(elementName);

    public EntityDecl? FindEntity(string entityName) => Entities.GetValueOrDefault(entityName);

    public ElementDecl GetOrAddElement(string elementName) =>
        FindElement(elementName) ?? (Elements[elementName] = new ElementDecl(elementName));

    /// <summary>Adds the text of a declaration to the internal subset.</summary>
    public void AddToSubset(string declaration, bool first)
    {
        subset = null;
        if (first)
        {
            (addedFirst ??= []).Push("\n" + declaration);
        }
        else
        {
            (addedLast ??= []).Add(declaration + "\n");
        }
    }

    /// <summary>
    /// Cancels defaults of an element, also for whoever parses the subset again: the first declaration is the one that counts.
    /// </summary>
    public void WithdrawDefaults(string element, HashSet<string> attributes)
    {
        Elements[element].WithdrawDefaults(attributes);
        (withdrawals ??= []).Add($"<!ATTLIST {element}{string.Concat(attributes.Select(attribute => $" {attribute} CDATA #IMPLIED"))}>");
    }

    /// <summary>A copy to which entities and notations can be added. The element declarations never change, so they are shared.</summary>
    public Declarations Copy() => new(name, publicId, systemId)
    {
        InternalSubset = InternalSubset,
        withdrawals = withdrawals,
        Elements = Elements,
        Entities = new(Entities),
        Notations = new(Notations),
        HasParameterReferences = HasParameterReferences,
        IsIncomplete = IsIncomplete,
        IsCutShort = IsCutShort,
        HasMendedEntities = HasMendedEntities,
    };
}
