import java.io.*;
import javax.xml.parsers.*;
import org.w3c.dom.*;
import org.xml.sax.*;

// A resolver is asked with absolute URIs, and may answer with characters, bytes or a file.
public class BuilderResolver {
    public static void main(String[] args) throws Exception {
        File inner = write("inner.ent", "<!ENTITY deep 'from beside the DTD'>");
        File dtd = write("local.dtd", "<!ENTITY % inner SYSTEM 'inner.ent'>%inner;<!ATTLIST a k CDATA 'default'>");
        Catalog catalog = new Catalog();
        catalog.add("a.dtd", new InputSource(uri(dtd)));
        catalog.add("inner.ent", new InputSource(uri(inner)));
        catalog.add("text.ent", text("<?xml version='1.0' encoding='ISO-8859-1'?>\u20ac"));
        catalog.add("bytes.ent", new InputSource(bytes("<?xml encoding='ISO-8859-1'?> for a caf\u00e9 au lait")));
        DocumentBuilder builder = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        builder.setEntityResolver(catalog);
        String entities = "<!ENTITY t SYSTEM 'sub/text.ent'><!ENTITY b SYSTEM '../bytes.ent'>";
        InputSource source = text("<!DOCTYPE a PUBLIC '-//Tea//EN' 'file:///nowhere/a.dtd' [" + entities + "]><a>&deep;&t;&b;</a>");
        source.setSystemId("file:///nowhere/docs/doc.xml");
        show(builder.parse(source));
        attempt("unknown to the resolver", () -> builder.parse(text("<!DOCTYPE a SYSTEM 'file:///nowhere/other.dtd'><a/>")));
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

    static InputStream bytes(String xml) throws IOException {
        return new ByteArrayInputStream(xml.getBytes("ISO-8859-1"));
    }

    static File write(String name, String content) throws IOException {
        return java.nio.file.Files.writeString(java.nio.file.Path.of(name), content).toFile();
    }

    static String uri(File file) {
        return file.toPath().toUri().toString();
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
