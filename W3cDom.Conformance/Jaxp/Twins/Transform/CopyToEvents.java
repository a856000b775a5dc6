import java.io.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.sax.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

public class CopyToEvents {
    public static void main(String[] args) throws Exception {
        Transformer transformer = TransformerFactory.newInstance().newTransformer();
        String xml = "<z:a xmlns:b='1' y='1' xmlns:z='2' b:x='1'>t<?p d?><c/></z:a>";
        transformer.transform(new DOMSource(parse(xml, true)), new SAXResult(new Printer()));
        transformer.transform(text(xml), new SAXResult(new Printer()));
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }

    static Source text(String xml) {
        return new StreamSource(new StringReader(xml));
    }

    static class Printer extends DefaultHandler {
        @Override
        public void startPrefixMapping(String prefix, String uri) {
            System.out.println("map " + prefix + " " + uri);
        }

        @Override
        public void startElement(String uri, String localName, String qName, Attributes attributes) {
            System.out.println("start " + uri + " " + localName + " " + qName);
            for (int i = 0; i < attributes.getLength(); i++) {
                System.out.println(attributes.getURI(i) + " " + attributes.getQName(i) + " " + attributes.getValue(i));
            }
        }

        @Override
        public void characters(char[] ch, int start, int length) {
            System.out.println(new String(ch, start, length));
        }

        @Override
        public void processingInstruction(String target, String data) {
            System.out.println(target + " " + data);
        }

        @Override
        public void endDocument() {
            System.out.println("end");
        }
    }
}
