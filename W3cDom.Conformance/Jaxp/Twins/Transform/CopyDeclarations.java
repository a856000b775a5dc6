import java.io.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class CopyDeclarations {
    public static void main(String[] args) throws Exception {
        for (String prolog : new String[] {
            "", "<?xml version='1.0' standalone='yes'?>", "<?xml version='1.1'?>", "<?xml version='1.0' encoding='ISO-8859-1'?>" }) {
            Document document = parse(prolog + "<!--c--><a>é€</a>", true);
            copy(new DOMSource(document));
            copy(new DOMSource(document), OutputKeys.STANDALONE, "yes", OutputKeys.ENCODING, "US-ASCII");
            copy(new DOMSource(document), OutputKeys.OMIT_XML_DECLARATION, "yes");
            copy(new DOMSource(document.getDocumentElement()), OutputKeys.STANDALONE, "yes");
            copy(text(prolog + "<a/>"));
        }

        copy(new DOMSource());
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }

    static void copy(Source source, String... settings) throws Exception {
        Transformer copier = TransformerFactory.newInstance().newTransformer();
        for (int i = 0; i < settings.length; i += 2) {
            copier.setOutputProperty(settings[i], settings[i + 1]);
        }

        run(copier, source);
    }

    static void run(Transformer transformer, Source source) throws Exception {
        StringWriter output = new StringWriter();
        transformer.transform(source, new StreamResult(output));
        System.out.println(output.toString());
    }

    static Source text(String xml) {
        return new StreamSource(new StringReader(xml));
    }
}
