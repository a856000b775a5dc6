import java.io.*;
import java.nio.file.*;
import javax.xml.*;
import javax.xml.transform.*;
import javax.xml.transform.sax.*;
import javax.xml.transform.stream.*;

public class CopyFiles {
    public static void main(String[] args) throws Exception {
        Transformer transformer = TransformerFactory.newInstance().newTransformer();
        transformer.transform(text("<a>é</a>"), new StreamResult(new File("copy one.xml")));
        transformer.transform(new StreamSource(new File("copy one.xml")), new StreamResult("copy-two.xml"));
        run(transformer, new StreamSource("copy-two.xml"));
        run(transformer, new StreamSource("file:" + new File("copy-two.xml").getAbsolutePath()));
        run(transformer, new SAXSource(SAXSource.sourceToInputSource(new StreamSource(new File("copy-two.xml")))));
        Files.writeString(Path.of("copy.dtd"), "<!ENTITY e 'from the DTD'>");
        Files.writeString(Path.of("copy-three.xml"), "<!DOCTYPE a SYSTEM 'copy.dtd'><a>&e;</a>");
        TransformerFactory factory = TransformerFactory.newInstance();
        for (String protocols : new String[] { "file", "" }) {
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, protocols);
            try {
                run(factory.newTransformer(), new StreamSource("copy-three.xml"));
            } catch (TransformerException e) {
                System.out.println("refused");
            }
        }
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
