import java.io.*;
import java.util.*;
import javax.xml.parsers.*;
import javax.xml.xpath.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class XPathVariables {
    public static void main(String[] args) throws Exception {
        Document document = parse("<a><b id='x'>1</b><b id='y'>2</b></a>", true);
        Map<String, Object> values = new HashMap<>();
        XPath xpath = XPathFactory.newInstance().newXPath();
        xpath.setXPathVariableResolver(name -> values.get(name.getLocalPart()));
        XPathExpression compiled = xpath.compile("//b[@id = $id]");
        values.put("id", "x");
        System.out.println(compiled.evaluate(document));
        values.put("id", "y");
        System.out.println(compiled.evaluate(document));
        values.put("n", 2);
        values.put("on", true);
        values.put("all", xpath.evaluate("//b", document, XPathConstants.NODESET));
        values.put("root", document.getDocumentElement());
        for (String expression : new String[] { "//b[$n]", "$n + 1", "not($on)", "sum($all)", "$all[2]/@id", "$root/b", "$missing" }) {
            try {
                System.out.println(xpath.evaluate(expression, document));
            } catch (XPathExpressionException e) {
                System.out.println("no value");
            }
        }
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }
}
