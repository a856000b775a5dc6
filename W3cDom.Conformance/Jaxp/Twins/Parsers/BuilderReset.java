import java.io.*;
import javax.xml.XMLConstants;
import javax.xml.parsers.*;
import org.w3c.dom.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// A builder forgets its resolver and handler, and keeps its settings.
public class BuilderReset {
    public static void main(String[] args) throws Exception {
        // With no handler, the JDK also prints the fatal errors that it throws.
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setNamespaceAware(true);
        factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
        DocumentBuilder builder = factory.newDocumentBuilder();
        String xml = "<!DOCTYPE a SYSTEM '" + uri(write("a.dtd", "<!ENTITY e 'file'>")) + "'><a>&e;</a>";
        Catalog catalog = new Catalog();
        catalog.add("a.dtd", text("<!ENTITY e 'resolver'>"));
        builder.setEntityResolver(catalog);
        builder.setErrorHandler(new Faults());
        show(builder.parse(text(xml)));
        builder.reset();
        show(builder.parse(text(xml)));
        attempt("ill-formed", () -> builder.parse(text("<a>")));
        System.out.println("" + builder.isNamespaceAware());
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

    static class Catalog implements EntityResolver {
        private final java.util.Map<String, InputSource> sources = new java.util.HashMap<>();

        void add(String name, InputSource source) {
            sources.put(name, source);
        }

        @Override public InputSource resolveEntity(String publicId, String systemId) throws IOException {
            String name = systemId.substring(systemId.lastIndexOf('/') + 1);
            String shown = systemId.contains("/nowhere/") ? systemId : name;
            System.out.println("asked for " + (publicId == null ? "-" : publicId) + " " + shown);
            if (!sources.containsKey(name)) {
                throw new FileNotFoundException(name);
            }
            return sources.get(name);
        }
    }
}
