import java.io.*;
import java.lang.reflect.Method;
import java.util.*;
import org.w3c.dom.*;
import org.w3c.dom.events.*;
import org.w3c.dom.events.EventListener;
import org.xml.sax.InputSource;

/** The twin of Scene.cs. Its arguments are the XML, the event types and the scripts; it prints a line of events for each script. */
public class Scene implements EventListener {
    private final Map<String, Object> named = new LinkedHashMap<>();
    private final Set<List<Object>> seen = new HashSet<>();
    private final List<String> heard = new ArrayList<>();
    private final String[] types;

    Scene(String xml, String[] types) throws Exception {
        this.types = types;
        Document doc = parse(xml);
        name("doc", doc);
        name("r", doc.getDocumentElement());
        Node child = doc.getDocumentElement().getFirstChild();
        for (String name : "a b c p s".split(" ")) {
            name(name, child);
            child = child.getNextSibling();
        }
        Node a = (Node) named.get("a");
        name("t", a.getFirstChild());
        name("k", a.getAttributes().item(0));
        name("kt", a.getAttributes().item(0).getFirstChild());
        name("other", parse("<!DOCTYPE o [<!ATTLIST b z CDATA 'new'>]><o/>"));
    }

    public static void main(String[] args) throws Exception {
        for (String script : Arrays.copyOfRange(args, 2, args.length)) {
            Scene scene = new Scene(args[0], args[1].split(" "));
            for (String call : script.split("; ")) {
                scene.heard.clear();
                scene.call(call.split(" "));
            }
            System.out.println(String.join(", ", scene.heard));
        }
    }

    // Xerces sends one event object to several targets.
    public void handleEvent(Event evt) {
        if (seen.add(List.of(evt, evt.getTarget()))) {
            MutationEvent e = (MutationEvent) evt;
            String related = e.getRelatedNode() == null ? "" : " (" + label(e.getRelatedNode()) + ")";
            String attribute = e.getAttrName() == null ? "" : " " + e.getAttrChange() + " @" + e.getAttrName();
            String values = e.getPrevValue() == null && e.getNewValue() == null ? "" : " " + e.getPrevValue() + ">" + e.getNewValue();
            heard.add(e.getType().replaceAll("DOM|Node|Modified", "") + " " + label((Node) e.getTarget()) + related + attribute + values);
        }
    }

    private static Document parse(String xml) throws Exception {
        var parser = new org.apache.xerces.parsers.DOMParser();
        parser.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
        parser.parse(new InputSource(new StringReader(xml)));
        return parser.getDocument();
    }

    private void call(String[] words) throws Exception {
        String[] head = words[0].split("=");
        Object target = named.get(head[head.length - 1]);
        Object[] arguments = Arrays.stream(words).skip(2).map(this::argument).toArray();
        Method method = Arrays.stream(target.getClass().getMethods())
            .filter(each -> each.getName().matches("(?i)(get|set)?" + words[1]) && each.getParameterCount() == arguments.length)
            .filter(each -> Arrays.stream(each.getParameterTypes()).noneMatch(type -> type.getName().startsWith("org.apache")))
            .findFirst().orElseThrow();
        Object result = method.invoke(target, arguments);
        if (head.length == 2) {
            name(head[0], result);
        }
    }

    private Object argument(String word) {
        return word.startsWith("'") ? word.substring(1)
            : word.matches("true|false") ? (Object) Boolean.valueOf(word)
            : word.matches("[0-9]+") ? (Object) Integer.valueOf(word)
            : named.get(word);
    }

    private void name(String name, Object value) {
        named.put(name, value);
        for (String type : value instanceof Node ? types : new String[0]) {
            ((EventTarget) value).addEventListener(type, this, true);
            ((EventTarget) value).addEventListener(type, this, false);
        }
    }

    private String label(Node node) {
        return named.keySet().stream().filter(name -> named.get(name) == node).findFirst().orElse(node.getNodeName());
    }
}
