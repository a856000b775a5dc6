import java.io.*;
import java.util.*;
import javax.xml.*;
import javax.xml.namespace.*;
import javax.xml.parsers.*;
import javax.xml.xpath.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class XPathFunctions {
    public static void main(String[] args) throws Exception {
        Document document = parse("<a><b>1</b><b>2</b></a>", true);
        XPathFactory factory = XPathFactory.newInstance(XPathFactory.DEFAULT_OBJECT_MODEL_URI);
        factory.setXPathFunctionResolver(new Functions());
        XPath xpath = factory.newXPath();
        System.out.println(xpath.evaluate("f:last(//b)", document) + xpath.evaluate("name(f:last(//b)/..)", document));
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        try {
            factory.newXPath().evaluate("f:last(//b)", document);
        } catch (XPathFunctionException e) {
            System.out.println("forbidden");
        }

        try {
            xpath.evaluate("f:other()", document);
        } catch (XPathExpressionException e) {
            System.out.println("unknown");
        }
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }

    static class Functions implements XPathFunctionResolver, XPathFunction {
        public XPathFunction resolveFunction(QName name, int arity) {
            return name.getLocalPart().equals("last") && arity == 1 ? this : null;
        }

        public Object evaluate(List<?> args) {
            NodeList nodes = (NodeList) args.get(0);
            return nodes.item(nodes.getLength() - 1);
        }
    }
}
