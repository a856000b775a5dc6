import java.io.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class CopyToTrees {
    public static void main(String[] args) throws Exception {
        Transformer transformer = TransformerFactory.newInstance().newTransformer();
        DOMResult result = new DOMResult();
        transformer.transform(text("<!--c--><p:a xmlns:p='u' p:b='1'>x<![CDATA[y]]><c/></p:a>"), result);
        Document document = (Document) result.getNode();
        Element root = document.getDocumentElement();
        System.out.println(root.getNamespaceURI() + " " + root.getAttributeNS("u", "b") + " " + root.getChildNodes().getLength());
        transformer.transform(text("<d/>"), new DOMResult(root));
        transformer.transform(new DOMSource(parse("<e xmlns='v'><f/></e>", true)), new DOMResult(root, root.getFirstChild()));
        run(transformer, new DOMSource(document));
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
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
