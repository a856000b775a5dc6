import java.io.*;
import javax.xml.parsers.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// What a DTD adds: types, defaults, ignorable whitespace, notations and unparsed entities.
public class SaxDtd {
    public static void main(String[] args) throws Exception {
        String elements = "<!ELEMENT a (b*)><!ELEMENT b (#PCDATA)><!ATTLIST b e (x|y) 'x' i ID #IMPLIED t NMTOKENS #IMPLIED>";
        String others = "<!NOTATION n PUBLIC 'pn'><!NOTATION m SYSTEM 'viewer'><!ENTITY u SYSTEM 'u.gif' NDATA n>";
        String xml = "<!DOCTYPE a [" + elements + others + "]><a> <b i='k' t=' p  q '> </b> </a>";
        SAXParser parser = SAXParserFactory.newInstance().newSAXParser();
        parser.parse(bytes(xml), new Trace(), "file:///docs/a.xml");
        parser.getXMLReader().setFeature("http://xml.org/sax/features/resolve-dtd-uris", false);
        parser.parse(bytes(xml), new Trace(), "file:///docs/a.xml");
    }

    static InputStream bytes(String xml) throws IOException {
        return new ByteArrayInputStream(xml.getBytes("ISO-8859-1"));
    }

    static class Trace extends DefaultHandler {
        @Override public void startElement(String uri, String localName, String qName, Attributes attributes) {
            System.out.println("start {" + uri + "}" + localName + " " + qName);
            for (int i = 0; i < attributes.getLength(); i++) {
                String name = "{" + attributes.getURI(i) + "}" + attributes.getLocalName(i) + " " + attributes.getQName(i);
                System.out.println("  " + name + " " + attributes.getType(i) + " " + attributes.getValue(i));
            }
        }

        @Override public void endElement(String uri, String localName, String qName) {
            System.out.println("end {" + uri + "}" + localName + " " + qName);
        }

        @Override public void characters(char[] ch, int start, int length) {
            System.out.println("text [" + new String(ch, start, length) + "]");
        }

        @Override public void ignorableWhitespace(char[] ch, int start, int length) {
            System.out.println("ignorable " + length);
        }

        @Override public void notationDecl(String name, String publicId, String systemId) {
            System.out.println("notation " + name + " " + (publicId == null ? systemId : publicId));
        }

        @Override public void unparsedEntityDecl(String name, String publicId, String systemId, String notationName) {
            System.out.println("unparsed " + name + " " + systemId + " " + notationName);
        }
    }
}
