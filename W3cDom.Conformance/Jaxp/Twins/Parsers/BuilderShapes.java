import java.io.*;
import javax.xml.parsers.*;
import org.w3c.dom.*;
import org.xml.sax.*;

// The settings that change the shape of the tree.
public class BuilderShapes {
    public static void main(String[] args) throws Exception {
        String xml = "<!DOCTYPE a [<!ELEMENT a (b*)><!ELEMENT b ANY><!ENTITY e 'E'>]><a> <b>1<![CDATA[2]]>3<!--4-->5&e;</b> </a>";
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        show(factory.newDocumentBuilder().parse(text(xml)));
        factory.setCoalescing(true);
        show(factory.newDocumentBuilder().parse(text(xml)));
        factory.setIgnoringComments(true);
        show(factory.newDocumentBuilder().parse(text(xml)));
        factory.setIgnoringElementContentWhitespace(true);
        show(factory.newDocumentBuilder().parse(text(xml)));
        factory.setExpandEntityReferences(false);
        Node last = factory.newDocumentBuilder().parse(text(xml)).getDocumentElement().getFirstChild().getLastChild();
        System.out.println(last.getNodeName() + " " + (last.getNodeType() == Node.ENTITY_REFERENCE_NODE));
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
