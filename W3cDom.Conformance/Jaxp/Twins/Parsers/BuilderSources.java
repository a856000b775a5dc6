import java.io.*;
import javax.xml.parsers.*;
import org.w3c.dom.*;
import org.xml.sax.*;

// Each way to name or hand over a document.
public class BuilderSources {
    public static void main(String[] args) throws Exception {
        DocumentBuilder builder = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        File file = write("a b.xml", "<file/>");
        show(builder.parse(file));
        show(builder.parse(uri(file)));
        show(builder.parse(uri(file).replace("file:///", "file:/")));
        show(builder.parse(new InputSource(uri(file))));
        System.out.println("" + builder.parse(file).getDocumentURI().endsWith("/a%20b.xml"));
        show(builder.parse(bytes("<?xml version='1.0' encoding='ISO-8859-1'?><bytes>\u00e9</bytes>")));
        show(builder.parse(text("<?xml version='1.0' encoding='ISO-8859-1'?><text>\u20ac</text>")));
        InputSource labelled = new InputSource(bytes("<labelled>\u00e9</labelled>"));
        labelled.setEncoding("ISO-8859-1");
        show(builder.parse(labelled));
        attempt("missing", () -> builder.parse(uri(file) + ".not"));
        attempt("empty source", () -> builder.parse(new InputSource()));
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
            System.out.println(label + ": " + error.getClass().getSimpleName().replace("MalformedURL", "IO"));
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

    static InputStream bytes(String xml) throws IOException {
        return new ByteArrayInputStream(xml.getBytes("ISO-8859-1"));
    }

    static File write(String name, String content) throws IOException {
        return java.nio.file.Files.writeString(java.nio.file.Path.of(name), content).toFile();
    }

    static String uri(File file) {
        return file.toPath().toUri().toString();
    }
}
