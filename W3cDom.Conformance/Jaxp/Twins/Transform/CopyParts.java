import java.io.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class CopyParts {
    public static void main(String[] args) throws Exception {
        String xml = "<a xmlns='d' xmlns:p='u' xmlns:r='w'><b><p:c>t</p:c></b></a>";
        copy(new DOMSource(parse(xml, true).getDocumentElement().getFirstChild()));
        copy(new DOMSource(parse(xml, false).getDocumentElement().getFirstChild()));
        Document document = parse("<a/>", true);
        DocumentFragment fragment = document.createDocumentFragment();
        fragment.appendChild(document.createElement("b"));
        fragment.appendChild(document.createTextNode("1 < 2"));
        fragment.appendChild(document.createElement("c"));
        copy(new DOMSource(fragment), OutputKeys.OMIT_XML_DECLARATION, "yes");
        copy(new DOMSource(document.createTextNode("&")));
        copy(new DOMSource(document.createAttribute("b")));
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
}
