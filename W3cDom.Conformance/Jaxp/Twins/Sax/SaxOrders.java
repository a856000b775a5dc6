import java.io.*;
import javax.xml.parsers.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// A handler as programs write them: it keeps state, gathers text, and stops the parse with its own error.
public class SaxOrders {
    public static void main(String[] args) throws Exception {
        SAXParser parser = SAXParserFactory.newInstance().newSAXParser();
        String first = "<order id='1'><item count='2'>Tea &amp; cake</item>\n<item><![CDATA[<Jam>]]></item></order>\n";
        parser.parse(text("<orders>" + first + "<order id='2'><item count='5'>Scone</item></order></orders>"), new Orders());
        attempt("no id", () -> parser.parse(text("<orders>" + first + "<order/></orders>"), new Orders()));
        parser.parse(write("orders.xml", "<orders/>"), new Orders());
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

    static InputSource text(String xml) {
        return new InputSource(new StringReader(xml));
    }

    static File write(String name, String content) throws IOException {
        return java.nio.file.Files.writeString(java.nio.file.Path.of(name), content).toFile();
    }

    static class Orders extends DefaultHandler {
        private final StringBuilder name = new StringBuilder();
        private Locator place;
        private String count;
        private int items;

        @Override public void setDocumentLocator(Locator locator) {
            place = locator;
        }

        @Override public void startElement(String uri, String localName, String qName, Attributes attributes) throws SAXException {
            name.setLength(0);
            count = attributes.getValue("count");
            if (qName.equals("order") && attributes.getIndex("id") < 0) {
                throw new SAXParseException("An order needs an id.", place);
            }
        }

        @Override public void characters(char[] ch, int start, int length) {
            name.append(ch, start, length);
        }

        @Override public void endElement(String uri, String localName, String qName) {
            if (qName.equals("item")) {
                items++;
                System.out.println((count == null ? "1" : count) + " x " + name + " on line " + place.getLineNumber());
            }
        }

        @Override public void endDocument() {
            System.out.println(items + " items");
        }
    }
}
