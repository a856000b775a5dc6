import java.io.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class CopyBuiltNodes {
    public static void main(String[] args) throws Exception {
        Document document = parse("<r xmlns='d'/>", true);
        Element root = document.getDocumentElement();
        root.appendChild(document.createElement("old"));
        root.appendChild(document.createElement("undeclared:old"));
        root.appendChild(document.createElementNS(null, "none"));
        Element element = document.createElementNS("u", "p:e");
        element.setAttribute("z", "1");
        element.setAttributeNS("v", "k", "2");
        element.setAttributeNS("w", "w:l", "3");
        element.setAttributeNS("x", "m", "4");
        root.appendChild(element);
        root.appendChild(document.createComment("a--b-"));
        root.appendChild(document.createProcessingInstruction("p", "a?>b"));
        root.appendChild(document.createCDATASection("a]]>b"));
        root.appendChild(document.createProcessingInstruction(Result.PI_DISABLE_OUTPUT_ESCAPING, ""));
        root.appendChild(document.createTextNode("<raw/>"));
        root.appendChild(document.createProcessingInstruction(Result.PI_ENABLE_OUTPUT_ESCAPING, ""));
        root.appendChild(document.createTextNode("<escaped/>"));
        copy(new DOMSource(document));
        copy(new DOMSource(element));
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
