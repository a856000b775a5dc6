import java.io.*;
import javax.xml.XMLConstants;
import javax.xml.parsers.*;
import org.w3c.dom.*;
import org.xml.sax.*;

// A factory's defaults, and the Level 1 nodes that they give.
public class BuilderDefaults {
    public static void main(String[] args) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        System.out.println("namespaces " + factory.isNamespaceAware() + ", validating " + factory.isValidating());
        System.out.println("expanding " + factory.isExpandEntityReferences() + ", coalescing " + factory.isCoalescing());
        System.out.println("ignoring " + factory.isIgnoringComments() + " " + factory.isIgnoringElementContentWhitespace());
        System.out.println("secure " + factory.getFeature(XMLConstants.FEATURE_SECURE_PROCESSING));
        DocumentBuilder builder = factory.newDocumentBuilder();
        factory.setNamespaceAware(true);
        String xml = "<s:a xmlns:s='u'><s:b>v</s:b></s:a>";
        Element plain = builder.parse(text(xml)).getDocumentElement();
        System.out.println(plain.getTagName() + " " + (plain.getLocalName() == null) + " " + (plain.getNamespaceURI() == null));
        Element aware = factory.newDocumentBuilder().parse(text(xml)).getDocumentElement();
        System.out.println(aware.getLocalName() + " " + aware.getNamespaceURI());
        show(builder.parse(text("<unbound:a/>")));
        System.out.println("new document has children: " + builder.newDocument().hasChildNodes());
    }

    static void show(Node document) {
        System.out.println(outline(document.getLastChild()));
    }

    static String outline(Node node) {
        String all = node.getNodeName() + (node.getNodeValue() == null ? "" : "=" + node.getNodeValue());
        for (int i = 0; node.hasAttributes() && i < node.getAttributes().getLength(); i++) {
            all += " @" + node.getAttributes().item(i).getNodeName() + "=" + node.getAttributes().item(i).getNodeValue();
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            all += " (" + outline(child) + ")";
        }
        return all;
    }

    static InputSource text(String xml) {
        return new InputSource(new StringReader(xml));
    }
}
