import java.io.*;
import javax.xml.XMLConstants;
import javax.xml.parsers.*;
import org.w3c.dom.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// The usual settings against external entities, all together.
public class FeatureHardening {
    public static void main(String[] args) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
        factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
        factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        factory.setXIncludeAware(false);
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setErrorHandler(new Faults());
        String note = uri(write("note.txt", "private"));
        show(builder.parse(text("<!DOCTYPE a SYSTEM 'none.dtd' [<!ENTITY x SYSTEM '" + note + "'>]><a>(&x;&nbsp;)</a>")));
    }

    static void show(Node document) {
        System.out.println(outline(document.getLastChild()));
    }

    static String outline(Node node) {
        String all = node.getNodeName() + (node.getNodeValue() == null ? "" : "=" + node.getNodeValue());
        for (int i = 0; node.hasAttributes() && i < node.getAttributes().getLength(); i++) {
            all += " @" + node.getAttributes().item(i).getNodeName() + "=" + node.getAttributes().item(i).getNodeValue();
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            all += " (" + outline(child) + ")";
        }
        return all;
    }

    static InputSource text(String xml) {
        return new InputSource(new StringReader(xml));
    }

    static File write(String name, String content) throws IOException {
        return java.nio.file.Files.writeString(java.nio.file.Path.of(name), content).toFile();
    }

    static String uri(File file) {
        return file.toPath().toUri().toString();
    }

    static class Faults extends DefaultHandler {
        @Override public void warning(SAXParseException exception) {
            System.out.println("warning on line " + exception.getLineNumber());
        }

        @Override public void error(SAXParseException exception) {
            System.out.println("error on line " + exception.getLineNumber());
        }

        @Override public void fatalError(SAXParseException exception) {
            System.out.println("fatal error on line " + exception.getLineNumber());
        }
    }
}
