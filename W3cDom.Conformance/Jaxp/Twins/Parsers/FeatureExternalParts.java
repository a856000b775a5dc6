import java.io.*;
import javax.xml.parsers.*;
import org.w3c.dom.*;

// Each of the three kinds of external part has its own switch.
public class FeatureExternalParts {
    public static void main(String[] args) throws Exception {
        write("a.dtd", "<!ENTITY subset '[subset]'><!ATTLIST a k CDATA 'default'>");
        write("p.ent", "<!ENTITY parameter '[parameter]'>");
        write("g.ent", "[general]");
        String subset = "<!ENTITY g SYSTEM 'g.ent'><!ENTITY % p SYSTEM 'p.ent'>%p;<!ENTITY late '[late]'>";
        File file = write("a.xml", "<!DOCTYPE a SYSTEM 'a.dtd' [" + subset + "]><a>(&subset;&parameter;&g;&late;)</a>");
        for (int bits = 0; bits < 8; bits++) {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", (bits & 1) != 0);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", (bits & 2) != 0);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", (bits & 4) != 0);
            show(factory.newDocumentBuilder().parse(file));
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

    static File write(String name, String content) throws IOException {
        return java.nio.file.Files.writeString(java.nio.file.Path.of(name), content).toFile();
    }
}
