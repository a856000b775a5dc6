import java.io.*;
import javax.xml.parsers.*;
import javax.xml.xpath.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class XPathNumberForms {
    public static void main(String[] args) throws Exception {
        Document document = parse("<a><n>0.0000001</n><n> -12.50 </n><n>1e3</n></a>", true);
        XPath xpath = XPathFactory.newInstance().newXPath();
        for (String expression : new String[] {
            "1 div 0", "-1 div 0", "0 div 0", "-0", "round(-0.2)", "0.0000001", "1 div 3", "0.1 + 0.2", "1000000 * 1000000 * 1000000 * 15",
            "123456789 * 100000000", "//n[2] + 0", "//n[3] + 0", "string(//n[1] * 1)", "concat('(,', -0, ')', (0.00000012), \",\")",
            "string-length(0.0000001)", "substring(0.0000001, 2, 1 + 2)", "contains(0.0000001, 'E')", "2 -string-length(-0)",
            "//n[string(position()) = string(last())]", "count(//n[string-length() > 3][contains(text(), '.')])", "1 = 1",
            "translate(normalize-space(//n[2]), '.', ',')", "count(//n[not(starts-with(., concat(0, '.')))])" }) {
            System.out.println(expression + " = " + xpath.evaluate(expression, document));
        }
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }
}
