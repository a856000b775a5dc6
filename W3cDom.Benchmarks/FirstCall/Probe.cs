using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.Linq;

namespace W3cDom.Benchmarks;

/// <summary>
/// The program that <c>FirstCall</c> builds against the package and starts again and again. It loads a file, reads an attribute of
/// each element, and saves to a file. Each library has a method of its own, so that it is loaded inside the measured time.
/// </summary>
internal static class Probe
{
    /// <summary>Prints the ticks that it took, and the number of elements.</summary>
    public static void Run(string library, string input, string attribute, string output)
    {
        long start = Stopwatch.GetTimestamp();
        int elements = library switch
        {
            "XmlDocument" => WithXmlDocument(input, attribute, output),
            "XDocument" => WithXDocument(input, attribute, output),
            _ => WithW3cDom(input, attribute, output),
        };
        Console.WriteLine(Stopwatch.GetElapsedTime(start).Ticks);
        Console.WriteLine(elements);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WithW3cDom(string input, string attribute, string output)
    {
        IDocument document = DOMParser.Load(input);
        int count = 0;
        foreach (IElement element in document.GetElementsByTagName("*"))
        {
            count += Math.Min(element.GetAttribute(attribute).Length + 1, 1);
        }

        DOMSerializer.Save(document, output);
        return count;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WithXmlDocument(string input, string attribute, string output)
    {
        var document = new XmlDocument { PreserveWhitespace = true, XmlResolver = null };
        document.Load(input);
        int count = 0;
        foreach (XmlElement element in document.GetElementsByTagName("*"))
        {
            count += Math.Min(element.GetAttribute(attribute).Length + 1, 1);
        }

        document.Save(output);
        return count;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WithXDocument(string input, string attribute, string output)
    {
        var document = XDocument.Load(input, LoadOptions.PreserveWhitespace);
        XName name = attribute;
        int count = 0;
        foreach (XElement element in document.Descendants())
        {
            count += Math.Min((element.Attribute(name)?.Value.Length ?? 0) + 1, 1);
        }

        document.Save(output, SaveOptions.DisableFormatting);
        return count;
    }
}
