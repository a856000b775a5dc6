import java.io.*;
import javax.xml.parsers.*;
import org.xml.sax.*;
import org.xml.sax.ext.*;
import org.xml.sax.helpers.*;

// Comments, CDATA sections, the doctype and the edges of entities.
public class SaxLexical {
    public static void main(String[] args) throws Exception {
        SAXParser parser = SAXParserFactory.newInstance().newSAXParser();
        Trace trace = new Trace();
        parser.setProperty("http://xml.org/sax/properties/lexical-handler", trace);
        String prolog = "<!--1--><!DOCTYPE a [<!ENTITY e '<b>x</b>'>]>";
        parser.parse(text(prolog + "<a>t<![CDATA[<c>]]><![CDATA[]]>&e;<!--2--><?p d?></a><!--3-->"), trace);
        parser.reset();
        parser.parse(text("<a><!--unheard--></a>"), trace);
    }

    static InputSource text(String xml) {
        return new InputSource(new StringReader(xml));
    }

    static class Trace extends DefaultHandler2 {
        @Override public void startElement(String uri, String localName, String qName, Attributes attributes) {
            System.out.println("start " + qName);
        }

        @Override public void endElement(String uri, String localName, String qName) {
            System.out.println("end " + qName);
        }

        @Override public void characters(char[] ch, int start, int length) {
            System.out.println("text [" + new String(ch, start, length) + "]");
        }

        @Override public void comment(char[] ch, int start, int length) {
            System.out.println("comment " + new String(ch, start, length));
        }

        @Override public void startDTD(String name, String publicId, String systemId) {
            System.out.println("doctype " + name);
        }

        @Override public void endDTD() {
            System.out.println("end of doctype");
        }

        @Override public void startCDATA() {
            System.out.println("CDATA");
        }

        @Override public void endCDATA() {
            System.out.println("end of CDATA");
        }

        @Override public void startEntity(String name) {
            System.out.println("entity " + name);
        }

        @Override public void endEntity(String name) {
            System.out.println("end of entity " + name);
        }

        @Override public void processingInstruction(String target, String data) {
            System.out.println("instruction " + target + " " + data);
        }
    }
}
