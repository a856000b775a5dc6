import java.io.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class CopyDoctypes {
    public static void main(String[] args) throws Exception {
        String xml = "<!DOCTYPE a [<!ENTITY e '<b>x</b>'><!ATTLIST a d CDATA 'v'>]><a>&e;</a>";
        copy(new DOMSource(parse(xml, true)));
        copy(text(xml));
        copy(text(xml), OutputKeys.METHOD, "xml");
        copy(new DOMSource(parse(xml, true)), OutputKeys.DOCTYPE_SYSTEM, "a.dtd");
        copy(new DOMSource(parse(xml, true)), OutputKeys.DOCTYPE_PUBLIC, "p");
        copy(text("<!--c--><a/>"), OutputKeys.DOCTYPE_PUBLIC, "p", OutputKeys.DOCTYPE_SYSTEM, "a.dtd", OutputKeys.INDENT, "yes");
        copy(text("<a/>"), OutputKeys.DOCTYPE_PUBLIC, "yes", OutputKeys.INDENT, "yes");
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
