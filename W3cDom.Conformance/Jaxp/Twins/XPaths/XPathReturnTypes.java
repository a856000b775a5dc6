import java.io.*;
import javax.xml.parsers.*;
import javax.xml.xpath.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class XPathReturnTypes {
    public static void main(String[] args) throws Exception {
        Document document = parse("<a><b z='1' y='2'>3</b><b>x<![CDATA[y]]></b><!--c--><?p d?></a>", true);
        XPath xpath = XPathFactory.newInstance().newXPath();
        for (String expression : new String[] {
            "//b/@z | //b | //@y", "//node()", "//b[2]/preceding::* | /a", "(//b)[2]/ancestor::*", "/x" }) {
            NodeList nodes = (NodeList) xpath.evaluate(expression, document, XPathConstants.NODESET);
            for (int i = 0; i < nodes.getLength(); i++) {
                System.out.println(expression + " " + nodes.item(i).getNodeName());
            }
        }

        Node attribute = (Node) xpath.evaluate("//@z", document, XPathConstants.NODE);
        System.out.println(xpath.evaluate("concat(name(), ., .., current())", attribute));
        System.out.println(xpath.evaluate("/x", document, XPathConstants.NODE) == null ? "none" : "some");
        System.out.println((double) xpath.evaluate("//b", document, XPathConstants.NUMBER) == 3 ? "three" : "other");
        System.out.println((boolean) xpath.evaluate("count(//c)", document, XPathConstants.BOOLEAN) ? "yes" : "no");
        System.out.println((boolean) xpath.evaluate("//b", document, XPathConstants.BOOLEAN) ? "yes" : "no");
        System.out.println((String) xpath.evaluate("//b[2]/text()", document, XPathConstants.STRING));
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }
}
