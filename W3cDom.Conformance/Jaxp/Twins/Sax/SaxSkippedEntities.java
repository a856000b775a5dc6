import java.io.*;
import javax.xml.parsers.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// Entities that are switched off, or whose declarations were not read.
public class SaxSkippedEntities {
    public static void main(String[] args) throws Exception {
        SAXParserFactory factory = SAXParserFactory.newInstance();
        factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        String xml = "<!DOCTYPE a SYSTEM 'none.dtd' [<!ENTITY g SYSTEM 'g.ent'><!ENTITY i 'I'><!ENTITY z ''>]><a>1&g;2&nbsp;&i;&z;&g;</a>";
        factory.newSAXParser().parse(text(xml), new Trace());
        write("g.ent", "<b>read</b>");
        factory.setFeature("http://xml.org/sax/features/external-general-entities", true);
        factory.newSAXParser().parse(write("a.xml", xml), new Trace());
    }

    static InputSource text(String xml) {
        return new InputSource(new StringReader(xml));
    }

    static File write(String name, String content) throws IOException {
        return java.nio.file.Files.writeString(java.nio.file.Path.of(name), content).toFile();
    }

    static class Trace extends DefaultHandler {
        @Override public void characters(char[] ch, int start, int length) {
            System.out.println("text [" + new String(ch, start, length) + "]");
        }

        @Override public void skippedEntity(String name) {
            System.out.println("skipped " + name);
        }
    }
}
