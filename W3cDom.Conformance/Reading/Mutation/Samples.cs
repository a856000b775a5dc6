using System.Text;

namespace W3cDom.Conformance.Reading.Mutation;

/// <summary>Small documents that between them use every construct, and the pieces that mutations splice into them.</summary>
internal static class Samples
{
    public static readonly string[] Texts =
    [
        "<a/>",
        "<?xml version='1.0' encoding='UTF-8' standalone='yes'?>\r\n<!-- top --><?go now?>\n<menu day=\"1\" a = 'x&amp;y&#10;z'>\n  <tea/> thé 茶 🍵 <b>x</b>\n</menu>\n<!-- end -->",
        "<r xmlns='urn:a' xmlns:p='urn:b' xmlns:q='urn:b'><p:k p:v='1' v='2' xml:lang='fi'><k xmlns='' q:w='3'/><p:k xmlns:p='urn:c'/></p:k><k xml:space='preserve'> <i/> </k></r>",
        "<t>a<![CDATA[<]] ]>]]]]>b<!-- - > -->c<?p a?b>?>&lt;&#x1F375;]]&gt; <u>\t</u></t>",
        "<!DOCTYPE t [\n<!-- ]> --><?p ]>?>\n<!ENTITY n '2'><!ENTITY m \"<b c='&n;'>x&n;</b>y\"><!ENTITY z ''>\n<!ATTLIST t k CDATA '1>0' tok NMTOKENS #IMPLIED xmlns:p CDATA #FIXED 'urn:p'>\n]>\n<t tok=' a  b ' e='-&n;-'>a&m;&z;b<p:c/></t>",
        "<!DOCTYPE d [<!ELEMENT d (h,(p|l)*,f?)><!ELEMENT h EMPTY><!ELEMENT p (#PCDATA|h)*><!ELEMENT l ANY><!NOTATION g SYSTEM 'g'><!ENTITY u SYSTEM 'u' NDATA g>"
            + "<!ATTLIST h i ID #REQUIRED r IDREFS #IMPLIED e ENTITY #IMPLIED c (x|y) 'x'>]><d> <h i='a' r='a b' e='u'/> <p>t<h i='b'/></p><l/></d>",
        "<!DOCTYPE d PUBLIC '-//S//d' 'd.dtd' [<!ENTITY % p '<!ENTITY e \"v\">'>%p;<!ENTITY x SYSTEM 'x.ent'>]><d a='&e;&far;'>&e;&x;&far;&unknown;</d>",
        "<?xml version=\"1.1\"?><r xmlns:p='urn:p'>a\u0085b&#1;\u2028<k xmlns:p=''/>&#x85;</r>",
        $"<a-name-of-more-than-sixteen-bytes another-name-of-more-than-sixteen='{new string('v', 150)}>'>{new string('t', 140)}&#{new string('0', 130)}65;</a-name-of-more-than-sixteen-bytes>",
    ];

    public static readonly byte[][] Documents =
    [
        .. Texts.Select(Encoding.UTF8.GetBytes),
        [.. Encoding.UTF8.Preamble, .. "<a b='é'/>"u8],
        [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("<?xml version='1.0' encoding='UTF-16'?><a b='茶'>🍵\r\n</a>")],
        Encoding.BigEndianUnicode.GetBytes("<a>é</a>"),
        Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='ISO-8859-1'?><é ü='ß'>à</é>"),
        CodePagesEncodingProvider.Instance.GetEncoding(932).GetBytes("<?xml version='1.0' encoding='Shift_JIS'?><茶>お茶</茶>"),
    ];

    public static readonly byte[][] Pieces =
    [
        .. "< > </ /> & ; &# &#x &n; &m; &e; &nbsp; &#0; &#13; % %p; ' \" = : - -- --> <!-- <? ?> <![CDATA[ ]]> [ ] ( ) | , * xml xmlns xmlns:p p: xml: <a> </a> <!DOCTYPE <!ENTITY SYSTEM #PCDATA é 🍵 \r \n \t \0 \u0001 \uFFFF \uFEFF \u0085"
            .Split(' ').Select(Encoding.UTF8.GetBytes),
        [32], [0xE9], [0xC3], [0xFF], [.. " xmlns:p='urn:z'"u8], [.. " p:v='9'"u8], [.. " xmlns=''"u8], [.. "<?xml version='1.0'?>"u8],
    ];

    public static readonly Dictionary<string, string> External = new()
    {
        ["d.dtd"] = "<?xml encoding='UTF-8'?><!ENTITY % on 'INCLUDE'><![%on;[<!ENTITY far 'near'>]]><![IGNORE[<![ x ]]>]]><!ENTITY % t 'CDATA'><!ATTLIST d b %t; 'c'>",
        ["x.ent"] = "<x>outside</x>",
    };
}
