import java.io.*;
import java.util.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class CopyToBytes {
    public static void main(String[] args) throws Exception {
        for (String encoding : new String[] { "UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1", "Shift_JIS" }) {
            Transformer transformer = TransformerFactory.newInstance().newTransformer();
            transformer.setOutputProperty(OutputKeys.ENCODING, encoding);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            transformer.transform(text("<a>é日</a>"), new StreamResult(bytes));
            System.out.println(HexFormat.of().withUpperCase().formatHex(bytes.toByteArray()));
        }

        for (boolean asTree : new boolean[] { true, false }) {
            String xml = "<?xml version='1.0' encoding='ISO-8859-1'?><a>&#233;</a>";
            Source source = asTree ? new DOMSource(parse(xml, true)) : new StreamSource(new ByteArrayInputStream(xml.getBytes()));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            TransformerFactory.newInstance().newTransformer().transform(source, new StreamResult(bytes));
            System.out.println(HexFormat.of().withUpperCase().formatHex(bytes.toByteArray()));
        }
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }

    static Source text(String xml) {
        return new StreamSource(new StringReader(xml));
    }
}
