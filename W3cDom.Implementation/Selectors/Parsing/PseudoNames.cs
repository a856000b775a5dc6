namespace W3cDom.Selectors;

/// <summary>The pseudo-classes and pseudo-elements that browsers accept. All names here are in lower case.</summary>
internal static class PseudoNames
{
    /// <summary>A pseudo-class without an argument; null if it is unknown.</summary>
    public static Condition? FindClass(string name) => name switch
    {
        "root" => Fact.Root,
        "scope" => Fact.Scope,
        "empty" => Fact.Empty,
        "first-child" => new PositionCondition(Formula.First, fromEnd: false, ofType: false),
        "last-child" => new PositionCondition(Formula.First, fromEnd: true, ofType: false),
        "only-child" => new OnlyCondition(ofType: false),
        "first-of-type" => new PositionCondition(Formula.First, fromEnd: false, ofType: true),
        "last-of-type" => new PositionCondition(Formula.First, fromEnd: true, ofType: true),
        "only-of-type" => new OnlyCondition(ofType: true),
        "defined" => Fact.Always,
        _ => IsStateOfPage(name) ? Fact.Never : null,
    };

    /// <summary>The pseudo-elements of CSS 2, which may be written with one colon.</summary>
    public static bool IsOldElement(string name) => name is "before" or "after" or "first-line" or "first-letter";

    public static bool IsElement(string name) => IsOldElement(name) || name.StartsWith("-webkit-", StringComparison.Ordinal) || name
        is "backdrop" or "checkmark" or "cue" or "details-content" or "file-selector-button" or "grammar-error" or "marker"
        or "picker-icon" or "placeholder" or "selection" or "spelling-error" or "target-text" or "view-transition";

    // What depends on a user, a window or the meaning of HTML.
    private static bool IsStateOfPage(string name) => name
        is "active" or "hover" or "focus" or "focus-visible" or "focus-within"
        or "any-link" or "link" or "visited" or "target" or "current" or "past" or "future" or "host"
        or "enabled" or "disabled" or "read-only" or "read-write" or "placeholder-shown" or "autofill" or "default"
        or "checked" or "indeterminate" or "valid" or "invalid" or "in-range" or "out-of-range" or "required" or "optional"
        or "user-valid" or "user-invalid" or "open" or "popover-open" or "modal" or "fullscreen" or "picture-in-picture"
        or "playing" or "paused" or "seeking" or "buffering" or "stalled" or "muted" or "volume-locked";
}
