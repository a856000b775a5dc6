import java.io.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class CopyAttributeOrder {
    public static void main(String[] args) throws Exception {
        String xml = "<z:a xmlns:b='1' y='1' xmlns:z='2' xmlns='3' b:x='1'><k:c y='1' xmlns:m='5' xmlns:k='4' xmlns:b='1'/></z:a>";
        copy(new DOMSource(parse(xml, true)));
        copy(new DOMSource(parse(xml, false)));
        copy(new DOMSource(parse(xml, true)), OutputKeys.METHOD, "xml");
        copy(text(xml));
        copy(text(xml), OutputKeys.METHOD, "xml");
        copy(text("<a p:k='3' xmlns:p='u'><b xmlns=''/></a>"));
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
