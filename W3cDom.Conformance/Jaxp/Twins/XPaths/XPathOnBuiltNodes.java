import java.io.*;
import javax.xml.parsers.*;
import javax.xml.xpath.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class XPathOnBuiltNodes {
    public static void main(String[] args) throws Exception {
        Document document = parse("<r xmlns='d'/>", true);
        Element root = document.getDocumentElement();
        root.appendChild(document.createElement("b"));
        root.appendChild(document.createElementNS("d", "c"));
        root.appendChild(document.createElement("p:e"));
        XPath xpath = XPathFactory.newInstance().newXPath();
        for (String expression : new String[] { "count(//b)", "count(//c)", "count(/*/e)", "count(/r)", "count(/*/namespace::*)" }) {
            System.out.println(expression + " = " + xpath.evaluate(expression, document));
        }
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }
}
