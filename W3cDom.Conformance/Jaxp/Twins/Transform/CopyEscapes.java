import java.io.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class CopyEscapes {
    public static void main(String[] args) throws Exception {
        String characters = "&lt;>&amp;#x41;&quot;&apos;&#9;&#10;&#13;&#x85;é€😀";
        Document document = parse("<a b='" + characters + "'>" + characters + "<![CDATA[<é&#x41;]]><c/></a>", true);
        for (String encoding : new String[] { "UTF-8", "utf-8", "UTF-16", "iso-8859-1", "windows-1252" }) {
            copy(new DOMSource(document), OutputKeys.ENCODING, encoding);
        }

        copy(text("<a>é<![CDATA[é]]></a>"), OutputKeys.ENCODING, "US-ASCII");
        copy(text("<?xml version='1.1'?><a b='&#1;'>&#1;&#x85;&#x2028;</a>"));
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }

    static void copy(Source source, String... settings) throws Exception {
        Transformer copier = TransformerFactory.newInstance().newTransformer();
        for (int i = 0; i < settings.length; i += 2) {
            copier.setOutputProperty(settings[i], settings[i + 1]);
        }

        run(copier, source);
    }

    static void run(Transformer transformer, Source source) throws Exception {
        StringWriter output = new StringWriter();
        transformer.transform(source, new StreamResult(output));
        System.out.println(output.toString());
    }

    static Source text(String xml) {
        return new StreamSource(new StringReader(xml));
    }
}
