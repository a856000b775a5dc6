import java.io.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class CopyAsHtml {
    public static void main(String[] args) throws Exception {
        String xml = "<html><head><title>t</title><script>a &lt; b</script></head><body><p>x<br/>é€&#160;&lt;<b>y</b></p>"
            + "<div><p/><input checked='checked' value='a&lt;&amp;&quot;é&amp;{'/><a href='a b/é?x&amp;y'>l</a></div><hr/>"
            + "<ul><li>1</li><li><span>2</span></li></ul><?p d?><!--c--><table><tr><td>1</td><td>2</td></tr></table></body></html>";
        copy(new DOMSource(parse(xml, true)));
        copy(text(xml), OutputKeys.METHOD, "html");
        copy(text(xml), OutputKeys.METHOD, "xml");
        copy(text("<html/>"), OutputKeys.METHOD, "html", OutputKeys.DOCTYPE_SYSTEM, "about:legacy-compat");
        copy(text("<html xmlns='http://www.w3.org/1999/xhtml'><br/></html>"));
        copy(text("<p><s:g xmlns:s='u'/><br/></p>"), OutputKeys.METHOD, "html");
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
