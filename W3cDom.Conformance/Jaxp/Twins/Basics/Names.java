import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.w3c.dom.DOMException;
import org.w3c.dom.Node;
import org.w3c.dom.traversal.NodeFilter;
import org.xml.sax.helpers.AttributesImpl;

public class Names {
    public static void main(String[] args) {
        QName name = new QName(XMLConstants.XML_NS_URI, "lang", XMLConstants.XML_NS_PREFIX);
        System.out.println(name + " " + name.getPrefix() + " " + new QName(null, "a"));
        System.out.println(QName.valueOf(name.toString()).equals(name) ? "same" : "other");
        try {
            QName.valueOf("{}a");
        } catch (IllegalArgumentException e) {
            System.out.println("refused");
        }

        System.out.println(Node.CDATA_SECTION_NODE + " " + NodeFilter.SHOW_COMMENT + " " + DOMException.WRONG_DOCUMENT_ERR);
        AttributesImpl attributes = new AttributesImpl();
        attributes.addAttribute("u", "b", "p:b", "ID", "v");
        AttributesImpl copy = new AttributesImpl(attributes);
        attributes.clear();
        System.out.println(copy.getValue("u", "b") + " " + copy.getType("p:b") + " " + copy.getValue(1) + " " + copy.getIndex("b"));
    }
}
