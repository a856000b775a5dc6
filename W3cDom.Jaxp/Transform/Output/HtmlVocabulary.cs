using System.Net;

namespace W3cDom.Jaxp;

/// <summary>What the JDK's html output method knows of HTML's elements, attributes and entities.</summary>
internal static class HtmlVocabulary
{
    private static readonly HashSet<string> Inline = Set("""
        a abbr acronym applet b basefont bdo big button cite code del dfn em font i img input ins kbd label legend nobr object
        optgroup option param q s samp script select small span strike strong sub sup td textarea th tt u var
        """);

    private static readonly HashSet<string> Empty = Set("area base basefont br col frame hr img input isindex link meta param");

    private static readonly HashSet<string> Raw = Set("script style");

    private static readonly HashSet<string> Uris = Set("""
        a@href a@name area@href base@href blockquote@cite del@cite div@src form@action frame@src frame@longdesc iframe@src
        iframe@longdesc ilayer@src img@src img@longdesc img@usemap input@src input@usemap ins@cite layer@src link@href
        object@usemap object@classid object@codebase object@data object@archive q@cite script@src script@for
        """);

    private static readonly HashSet<string> Flags = Set("""
        area@nohref button@disabled dir@compact div@nowrap dl@compact frame@noresize hr@noshade img@ismap input@checked
        input@disabled input@readonly input@ismap menu@compact object@declare ol@compact optgroup@disabled option@disabled
        option@selected script@defer select@disabled select@multiple table@nowrap td@nowrap textarea@disabled textarea@readonly
        th@nowrap tr@nowrap ul@compact
        """);

    private static readonly Dictionary<int, string> Entities = Words("""
        nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para
        middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute
        Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute
        THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde
        ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml ensp emsp thinsp zwnj zwj lrm rlm
        ndash mdash lsquo rsquo sbquo ldquo rdquo bdquo dagger Dagger bull hellip permil prime Prime lsaquo rsaquo oline frasl euro
        image weierp real trade alefsym larr uarr rarr darr harr crarr lArr uArr rArr dArr hArr forall part exist empty nabla isin
        notin ni prod sum minus lowast radic prop infin ang and or cap cup int there4 sim cong asymp ne equiv le ge sub sup nsub
        sube supe oplus otimes perp sdot lceil rceil lfloor rfloor lang rang loz spades clubs hearts diams
        """).Select(name => $"&{name};").ToDictionary(reference => (int)WebUtility.HtmlDecode(reference)[0]);

    public static bool IsBlock(string element) => !Inline.Contains(element);

    public static bool IsEmpty(string element) => Empty.Contains(element);

    public static bool IsRaw(string element) => Raw.Contains(element);

    public static bool IsUri(string element, string attribute) => Uris.Contains($"{element}@{attribute}");

    public static bool IsFlag(string element, string attribute) => Flags.Contains($"{element}@{attribute}");

    public static string? EntityFor(int character) => Entities.GetValueOrDefault(character);

    private static string[] Words(string list) => list.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static HashSet<string> Set(string list) => new(Words(list), StringComparer.OrdinalIgnoreCase);
}
