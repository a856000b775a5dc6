import java.io.*;
import javax.xml.parsers.*;
import javax.xml.xpath.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class XPathWithoutNamespaces {
    public static void main(String[] args) throws Exception {
        Document document = parse("<s:a xmlns:s='u' xmlns='d'><s:b z='1' s:k='2'>v</s:b><c/></s:a>", false);
        XPath xpath = XPathFactory.newInstance().newXPath();
        for (String expression : new String[] {
            "/a/b", "count(/*/@*)", "name(/*)", "local-name(/*)", "namespace-uri(/*)", "count(/s:a)", "count(//c)", "//@k",
            "name(//b/@*[1])", "name(//b/@*[last()])", "count(/*/namespace::*)", "//*[name() = 's:b']" }) {
            System.out.println(expression + " = " + xpath.evaluate(expression, document));
        }
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }
}
