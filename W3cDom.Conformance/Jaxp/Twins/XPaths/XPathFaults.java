import java.io.*;
import javax.xml.namespace.*;
import javax.xml.xpath.*;
import org.xml.sax.*;

public class XPathFaults {
    public static void main(String[] args) throws Exception {
        XPath xpath = XPathFactory.newInstance().newXPath();
        System.out.println(xpath.evaluate("/a/@b", new InputSource(new StringReader("<a b='1'/>"))));
        System.out.println(xpath.evaluate("1 + 1", (Object) null));
        for (String expression : new String[] { "/a[", "", "nothing()", "/a", "1 + 1" }) {
            try {
                xpath.evaluate(expression, (Object) null, XPathConstants.NODESET);
            } catch (XPathExpressionException e) {
                System.out.println("refused " + expression);
            }
        }

        try {
            xpath.evaluate("/a", new InputSource("missing.xml"));
        } catch (XPathExpressionException e) {
            System.out.println("unreadable");
        }

        try {
            xpath.evaluate("1", (Object) null, new QName("other"));
        } catch (IllegalArgumentException e) {
            System.out.println("no such type");
        }

        try {
            XPathFactory.newInstance().setFeature("other", true);
        } catch (XPathFactoryConfigurationException e) {
            System.out.println("no such feature");
        }
    }
}
