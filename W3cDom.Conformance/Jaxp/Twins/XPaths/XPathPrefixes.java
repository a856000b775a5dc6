import java.io.*;
import java.util.*;
import javax.xml.*;
import javax.xml.namespace.*;
import javax.xml.parsers.*;
import javax.xml.xpath.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class XPathPrefixes {
    public static void main(String[] args) throws Exception {
        Document document = parse("<a xmlns='u' xmlns:q='v'><q:b q:c='1'>t</q:b></a>", true);
        XPath xpath = XPathFactory.newInstance().newXPath();
        System.out.println(xpath.evaluate("count(//q:b)", document));
        xpath.setNamespaceContext(new Prefixes());
        XPathExpression compiled = xpath.compile("/d:a/p:b/@p:c");
        System.out.println(xpath.getNamespaceContext().getPrefix("u") + " " + xpath.evaluate("count(/a)", document));
        try {
            xpath.compile("//q:b");
        } catch (XPathExpressionException e) {
            System.out.println("unknown prefix");
        }

        xpath.reset();
        System.out.println(compiled.evaluate(document));
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }

    static class Prefixes implements NamespaceContext {
        public String getNamespaceURI(String prefix) {
            return prefix.equals("d") ? "u" : prefix.equals("p") ? "v" : XMLConstants.NULL_NS_URI;
        }

        public String getPrefix(String uri) {
            return uri.equals("u") ? "d" : null;
        }

        public Iterator<String> getPrefixes(String uri) {
            return null;
        }
    }
}
