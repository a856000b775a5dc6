import java.io.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class CopyAsTextOrCData {
    public static void main(String[] args) throws Exception {
        String xml = "<a xmlns:p='u'>&lt;<b>x]]&gt;y</b><!--c--><p:c>&amp;</p:c><d>é<![CDATA[<]]></d></a>";
        copy(text(xml), OutputKeys.METHOD, "text");
        copy(text(xml), OutputKeys.CDATA_SECTION_ELEMENTS, "b");
        copy(new DOMSource(parse(xml, true)), OutputKeys.CDATA_SECTION_ELEMENTS, "b", OutputKeys.INDENT, "yes");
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
