import java.io.*;
import javax.xml.XMLConstants;
import javax.xml.parsers.*;
import org.w3c.dom.*;
import org.xml.sax.*;

// The list of protocols, and what secure processing makes of it.
public class FeatureAccessExternalDtd {
    public static void main(String[] args) throws Exception {
        // With no handler, the JDK also prints the fatal errors that it throws.
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        write("a.dtd", "<!ENTITY e 'read'>");
        File file = write("a.xml", "\n<!DOCTYPE a SYSTEM 'a.dtd'>\n<a>&e;</a>");
        String entity = "<!DOCTYPE a [<!ENTITY g SYSTEM '" + uri(write("g.ent", "G")) + "'>]>\n\n<a>&g;</a>";
        for (String protocols : new String[] { "", "jar", "file", "jar, FILE", "all" }) {
            DocumentBuilderFactory listing = DocumentBuilderFactory.newInstance();
            listing.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, protocols);
            attempt("DTD with '" + protocols + "'", () -> show(listing.newDocumentBuilder().parse(file)));
            attempt("entity with '" + protocols + "'", () -> show(listing.newDocumentBuilder().parse(text(entity))));
        }
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        attempt("secure", () -> factory.newDocumentBuilder().parse(file));
        factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
        attempt("secure, with file", () -> factory.newDocumentBuilder().parse(file));
        attempt("missing", () -> factory.newDocumentBuilder().parse(write("b.xml", "<!DOCTYPE a SYSTEM 'none.dtd'><a/>")));
    }

    interface Step {
        void run() throws Exception;
    }

    static void attempt(String label, Step step) {
        try {
            step.run();
            System.out.println(label + ": done");
        } catch (SAXParseException error) {
            System.out.println(label + ": fault on line " + error.getLineNumber());
        } catch (Throwable error) {
            System.out.println(label + ": " + error.getClass().getSimpleName());
        }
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
}
