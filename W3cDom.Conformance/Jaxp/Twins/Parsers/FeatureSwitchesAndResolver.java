import java.io.*;
import javax.xml.parsers.*;
import org.w3c.dom.*;
import org.xml.sax.*;

// The resolver is asked once for each part whose switch is on, and for no other.
public class FeatureSwitchesAndResolver {
    public static void main(String[] args) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
        Catalog catalog = new Catalog();
        catalog.add("a.dtd", text("<!ENTITY e 'E'><!ENTITY g SYSTEM 'g.ent'><!ENTITY % p SYSTEM 'p.ent'>%p;"));
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setEntityResolver(catalog);
        show(builder.parse(text("<!DOCTYPE a SYSTEM 'file:///nowhere/a.dtd'><a>1&e;2&g;3</a>")));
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
