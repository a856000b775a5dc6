import org.xml.sax.*;
import org.xml.sax.helpers.*;

// A list of attributes that a program fills and changes.
public class SaxAttributes {
    public static void main(String[] args) throws Exception {
        AttributesImpl list = new AttributesImpl();
        list.addAttribute("u", "a", "p:a", "CDATA", "1");
        list.addAttribute("", "b", "b", "ID", "2");
        AttributesImpl copy = new AttributesImpl(list);
        list.setValue(0, "changed");
        list.removeAttribute(1);
        System.out.println(list.getLength() + " " + list.getValue("u", "a") + " " + copy.getLength() + " " + copy.getValue("p:a"));
        System.out.println(copy.getIndex("b") + " " + copy.getIndex("", "b") + " " + copy.getIndex("a") + " " + copy.getType("b"));
        System.out.println((copy.getValue(2) == null) + " " + (copy.getQName(-1) == null) + " " + (copy.getType("u", "b") == null));
        copy.setAttribute(1, "v", "c", "q:c", "CDATA", "3");
        System.out.println(copy.getURI(1) + " " + copy.getLocalName(1) + " " + copy.getQName(1));
        list.setAttributes(copy);
        copy.clear();
        System.out.println(list.getLength() + " " + copy.getLength());
    }
}
