import java.io.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class CopyIndented {
    public static void main(String[] args) throws Exception {
        String xml = "<!--c--><?p?><a><b>t</b><c/> <d>\n <e/>\n</d><m>x<i>y</i>z\n w<!--k--><?p d?></m><f><!--k--></f>"
            + "<g><![CDATA[c]]></g><h xml:space='preserve'><i><j/></i></h><l>t<![CDATA[c]]><n/><![CDATA[c]]>u</l></a><!--e-->";
        copy(new DOMSource(parse(xml, true)), OutputKeys.INDENT, "yes");
        copy(text(xml), OutputKeys.INDENT, "yes", "{http://xml.apache.org/xslt}indent-amount", "2");
        copy(text("<a><b/></a>"), OutputKeys.INDENT, "yes", "{http://xml.apache.org/xalan}indent-amount", "0");
        copy(text("<a><b>t<![CDATA[c]]>t</b><!--c--><?p?><![CDATA[c]]></a>"), OutputKeys.INDENT, "yes");
        copy(text("<a><b/></a>"), "{http://xml.apache.org/xslt}indent-amount", "2");
        copy(text("<!--c--><a><b/></a>"), OutputKeys.INDENT, "yes", "http://www.oracle.com/xml/is-standalone", "yes");
        TransformerFactory factory = TransformerFactory.newInstance();
        factory.setAttribute("indent-number", 3);
        Transformer transformer = factory.newTransformer();
        transformer.setOutputProperty(OutputKeys.INDENT, "yes");
        run(transformer, text("<a><b><c/></b></a>"));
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
