import java.io.*;
import java.lang.reflect.*;
import java.lang.reflect.Proxy;
import java.net.*;
import java.nio.file.*;
import java.util.*;
import java.util.regex.Pattern;
import java.util.stream.*;
import javax.xml.XMLConstants;
import javax.xml.parsers.*;
import org.apache.xerces.dom.DOMErrorImpl;
import org.apache.xerces.dom.DOMLocatorImpl;
import org.w3c.dom.*;
import org.w3c.dom.bootstrap.DOMImplementationRegistry;
import org.w3c.dom.events.Event;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Runs the DOM Test Suite on Xerces-J, by the rules of spec/test-suite.md, for the comparison in spec/conformance.md.
 * Its argument is the suite's folder. The scores go to the output, and each miss or doubtful pass to the error stream.
 */
public class XercesScore {
    public static void main(String[] args) throws Exception {
        // Should a test name a host, opening it fails.
        URL.setURLStreamHandlerFactory(scheme -> scheme.matches("https?|ftp") ? new Offline() : null);
        System.out.println("| Module | Passed | With no assertion | Returned early | Neither |\n| --- | --- | --- | --- | --- |");
        for (String module : "level1/core level2/core level2/events level3/core level3/xpath level3/ls".split(" ")) {
            Path folder = Path.of(args[0], module);
            int passed = 0, unasserted = 0, early = 0, full = 0;
            for (Element member : Markup.children(Markup.read(folder.resolve("alltests.xml")), "suite.member")) {
                var run = new Run(folder.resolve("files"), !module.equals("level1/core"));
                try {
                    run.test(Markup.read(folder.resolve(member.getAttribute("href"))));
                    passed++;
                    if (run.assertions == 0 || run.returnedEarly) {
                        System.err.println(module + "/" + member.getAttribute("href") + ": passed, with " + run.assertions + " assertions");
                    }
                    unasserted += run.assertions == 0 ? 1 : 0;
                    early += run.returnedEarly ? 1 : 0;
                    full += run.assertions > 0 && !run.returnedEarly ? 1 : 0;
                } catch (Throwable miss) {
                    System.err.println(module + "/" + member.getAttribute("href") + ": " + miss);
                }
            }
            System.out.printf("| %s | %d | %d | %d | %d |%n", module, passed, unasserted, early, full);
        }
    }

    static class Offline extends URLStreamHandler {
        protected URLConnection openConnection(URL url) throws IOException {
            throw new IOException("not opened: " + url);
        }
    }
}

/** Reads the files of tests. The DTDs that they name do not exist. */
class Markup {
    static Element read(Path file) throws Exception {
        DocumentBuilder builder = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
        builder.setEntityResolver((publicId, systemId) -> systemId.endsWith(".ent") ? null : new InputSource(new StringReader("")));
        return builder.parse(file.toFile()).getDocumentElement();
    }

    static List<Element> children(Element parent, String namePattern) {
        NodeList all = parent.getChildNodes();
        return IntStream.range(0, all.getLength()).mapToObj(all::item)
            .filter(node -> node instanceof Element && node.getNodeName().matches(namePattern)).map(Element.class::cast).toList();
    }

    static List<Element> children(Element parent) {
        return children(parent, ".*");
    }
}

/** Calls the DOM's members by their names in the IDL. */
class Members {
    // Java keeps no names of parameters, but every member has its own in this order.
    static final List<String> PARAMETERS = List.of(("n nodeArg input contextArg action destination uri mode schemaType feature version "
        + "expression contextNode resolver type result listener useCapture eventTypeArg canBubbleArg cancelableArg relatedNodeArg "
        + "prevValueArg newValueArg attrNameArg attrChangeArg namespaceURI qualifiedName localName name idAttr isId value doctype "
        + "publicId systemId newChild refChild oldChild importedNode deep offset count arg target key data handler "
        + "typeNamespaceArg typeNameArg derivationMethod").split(" "));

    static Class<?> type(String name) {
        for (String module : List.of("", "events.", "ls.", "xpath.")) {
            try {
                return Class.forName("org.w3c.dom." + module + name);
            } catch (ClassNotFoundException inAnotherModule) {
                continue;
            }
        }
        return Object.class;
    }

    static Object call(Object receiver, String name, Object... arguments) throws Throwable {
        String anyForm = "(?i)(get|set|is)?" + Pattern.quote(name);
        Method method = faces(receiver.getClass()).flatMap(face -> Stream.of(face.getMethods()))
            .filter(m -> m.getParameterCount() == arguments.length && m.getName().matches(anyForm))
            .min(Comparator.comparing(m -> m.getName().length())).orElseThrow(() -> new AssertionError("no member " + name));
        try {
            Object[] fitted = IntStream.range(0, arguments.length).mapToObj(i -> fit(arguments[i], method.getParameterTypes()[i])).toArray();
            return widen(method.invoke(receiver, fitted));
        } catch (InvocationTargetException wrapper) {
            throw wrapper.getCause();
        }
    }

    static Object fit(Object value, Class<?> type) {
        return type == short.class ? (Object) ((Number) value).shortValue() : value;
    }

    static Object widen(Object value) {
        return value instanceof Short number ? (Object) number.intValue() : value;
    }

    private static Stream<Class<?>> faces(Class<?> type) {
        if (type == null) {
            return Stream.of();
        }
        Stream<Class<?>> inherited = Stream.concat(Stream.of(type.getInterfaces()), Stream.of(type.getSuperclass())).flatMap(Members::faces);
        boolean isInIdl = type == String.class || type.getName().matches("org\\.w3c\\.[\\w.]*");
        return isInIdl ? Stream.concat(Stream.of(type), inherited) : inherited;
    }
}

/** The test language's handler for errors, events and user data. It keeps each list under the name that tests ask for. */
class Monitor implements DOMErrorHandler, UserDataHandler, org.w3c.dom.events.EventListener {
    private final Map<String, List<Object>> lists = new HashMap<>();

    List<Object> list(String name) {
        return lists.computeIfAbsent(name, absent -> new ArrayList<>());
    }

    // Xerces uses one object for all of its errors, so each is copied.
    public boolean handleError(DOMError error) {
        DOMLocator at = error.getLocation();
        var copy = new DOMErrorImpl();
        copy.fSeverity = error.getSeverity();
        copy.fType = error.getType();
        copy.fMessage = error.getMessage();
        copy.fRelatedData = error.getRelatedData();
        copy.fLocator = new DOMLocatorImpl(
            at.getLineNumber(), at.getColumnNumber(), at.getByteOffset(), at.getRelatedNode(), at.getUri(), at.getUtf16Offset());
        return list("allErrors").add(copy);
    }

    public void handleEvent(Event event) {
        list("allEvents").add(event);
        list(List.of("capturedEvents", "atEvents", "bubbledEvents").get(event.getEventPhase() - 1)).add(event);
    }

    public void handle(short operation, String key, Object data, Node src, Node dst) {
        Map<String, Object> call = new HashMap<>(Map.of("operation", (int) operation, "key", key, "data", data));
        call.put("src", src);
        call.put("dst", dst);
        list("allNotifications").add(call);
    }
}

/** One test while it runs. */
class Run {
    private static final Map<String, String> CALLBACK_PARAMETERS = Map.of("handleError", "error", "handleEvent", "evt",
        "startElement", "elementArg", "resolveResource", "type namespaceURI publicId systemId baseURI", "handle", "operation key data src dst");

    int assertions;
    boolean returnedEarly;

    private final Path fixtures;
    private final Map<String, Object> variables = new HashMap<>();
    private final Map<String, Object> settings = new HashMap<>(Map.of("signed", true, "hasNullString", true));
    private final DOMImplementation implementation = org.apache.xerces.dom.DOMImplementationImpl.getDOMImplementation();
    private AssertionError callbackFailure;

    Run(Path fixtures, boolean namespaceAware) {
        this.fixtures = fixtures;
        settings.put("namespaceAware", namespaceAware);
    }

    void test(Element test) throws Throwable {
        try {
            block(Markup.children(test));
        } catch (Return early) {
            returnedEarly = true;
        }
    }

    private void block(List<Element> statements) throws Throwable {
        for (Element statement : statements) {
            execute(statement);
            if (callbackFailure != null) {
                throw callbackFailure;
            }
        }
    }

    private void execute(Element e) throws Throwable {
        List<Element> body = Markup.children(e);
        switch (e.getTagName()) {
            case "metadata", "comment", "else", "catch" -> { }
            case "implementationAttribute" -> {
                settings.put(e.getAttribute("name"), value(e, "value"));
                require(on("signed") && on("hasNullString"), "skipped: it is for another binding");
            }
            case "var" -> variables.put(e.getAttribute("name"), declare(e));
            case "append" -> Collection.class.getMethod("add", Object.class).invoke(value(e, "collection"), value(e, "item"));
            case "if" -> block(holds(body.get(0)) ? body.subList(1, body.size()) : elseOf(e));
            case "while" -> {
                for (int round = 0; holds(body.get(0)); round++) {
                    require(round < 10_000, "the loop does not end");
                    block(body.subList(1, body.size()));
                }
            }
            case "for-each" -> {
                Object items = value(e, "collection");
                for (int i = 0; i < size(items); i++) {
                    variables.put(e.getAttribute("member"), items instanceof List<?> list ? list.get(i) : Members.call(items, "item", i));
                    block(body);
                }
            }
            case "try" -> attempt(e);
            case "return" -> throw new Return(value(e, "value"));
            default -> {
                if (e.getTagName().matches("assert.*|fail")) {
                    check(holds(e), e.getAttribute("id"));
                } else if (e.getTagName().equals("hasFeature") && !e.hasAttribute("var")) {
                    require(evaluate(e).equals(true), "skipped: it needs " + e.getAttribute("feature"));
                } else {
                    variables.put(e.getAttribute("var"), evaluate(e));
                }
            }
        }
    }

    private Object evaluate(Element e) throws Throwable {
        return switch (e.getTagName()) {
            case "load" -> load(fixtures.resolve(e.getAttribute("href") + ".xml"));
            case "implementation" -> e.hasAttribute("obj") ? call(e) : implementation;
            case "hasFeature" -> Members.call(
                e.hasAttribute("obj") ? value(e, "obj") : implementation, "hasFeature", value(e, "feature"), value(e, "version"));
            case "DOMImplementationRegistry.newInstance" -> DOMImplementationRegistry.newInstance();
            case "createXPathEvaluator" -> ((Document) value(e, "document")).getFeature("+XPath", "3.0");
            case "getResourceURI", "createTempURI" -> uri(e);
            case "assign" -> readable(value(e, "value"));
            case "substring" -> ((String) value(e, "obj")).substring(number(e, "beginIndex"), number(e, "endIndex"));
            case "increment" -> number(e, "var") + number(e, "value");
            case "decrement" -> number(e, "var") - number(e, "value");
            case "plus" -> value(e, "op1") instanceof String text ? text + value(e, "op2") : number(e, "op1") + number(e, "op2");
            default -> call(e);
        };
    }

    private boolean holds(Element e) throws Throwable {
        List<Element> parts = Markup.children(e);
        return switch (e.getTagName()) {
            case "fail" -> false;
            case "assertTrue" -> e.hasAttribute("actual") ? value(e, "actual").equals(true) : holds(parts.get(0));
            case "assertFalse" -> e.hasAttribute("actual") ? value(e, "actual").equals(false) : !holds(parts.get(0));
            case "isTrue", "isFalse" -> value(e, "value").equals(e.getTagName().equals("isTrue"));
            case "assertNull", "isNull" -> value(e, e.hasAttribute("obj") ? "obj" : "actual") == null;
            case "assertNotNull", "notNull" -> value(e, e.hasAttribute("obj") ? "obj" : "actual") != null;
            case "assertEquals", "equals" -> equal(e);
            case "assertNotEquals", "notEquals" -> !equal(e);
            case "assertSame", "same" -> value(e, "expected") == value(e, "actual");
            case "assertSize" -> size(value(e, "collection")) == number(e, "size");
            case "assertInstanceOf" -> Members.type(e.getAttribute("type")).isInstance(value(e, "obj"));
            case "assertURIEquals" -> uriEqual(e);
            case "assertLowerSeverity" -> {
                int limit = DOMError.class.getField(e.getAttribute("severity")).getInt(null);
                yield ((Monitor) value(e, "obj")).list("allErrors").stream().allMatch(error -> ((DOMError) error).getSeverity() < limit);
            }
            case "assertImplementationException" -> thrownBy(parts) instanceof RuntimeException own && !isOfTheDom(own);
            case "assertDOMException", "assertEventException", "assertXPathException", "assertLSException" -> {
                Class<?> type = Members.type(e.getTagName().substring("assert".length()));
                yield hasCode(thrownBy(Markup.children(parts.get(0))), type, parts.get(0).getTagName());
            }
            case "less" -> number(e, "actual") < number(e, "expected");
            case "greater" -> number(e, "actual") > number(e, "expected");
            case "contains" -> ((String) value(e, "obj")).contains((String) value(e, "str"));
            case "not" -> !holds(parts.get(0));
            case "or" -> anyIs(true, parts);
            case "and" -> !anyIs(false, parts);
            case "contentType" -> e.getAttribute("type").equals("text/xml");
            case "implementationAttribute" -> value(e, "value").equals(on(e.getAttribute("name")));
            default -> throw new AssertionError("unknown condition " + e.getTagName());
        };
    }

    private Object call(Element e) throws Throwable {
        NamedNodeMap attributes = e.getAttributes();
        Object[] arguments = IntStream.range(0, attributes.getLength()).mapToObj(i -> attributes.item(i).getNodeName())
            .filter(name -> !name.matches("obj|var|interface|xml.*"))
            .sorted(Comparator.comparing(Members.PARAMETERS::indexOf)).map(name -> value(e, name)).toArray();
        Object receiver = value(e, "obj");
        if (receiver instanceof Monitor monitor) {
            return monitor.list(e.getTagName());
        }
        boolean lacksVersion = e.hasAttribute("feature") && !e.hasAttribute("version");
        return receiver instanceof Map<?, ?> notification ? notification.get(e.getTagName())
            : Members.call(receiver, e.getTagName(), lacksVersion ? Arrays.copyOf(arguments, 2) : arguments);
    }

    private Object declare(Element e) throws Throwable {
        String type = e.getAttribute("type");
        return switch (type) {
            case "DOMErrorMonitor", "UserDataMonitor", "EventMonitor" -> new Monitor();
            case "LSWriter" -> new StringWriter();
            case "LSOutputStream" -> new ByteArrayOutputStream();
            case "LSReader" -> value(e, "value") instanceof String text ? new StringReader(text) : null;
            case "LSInputStream" -> new ByteArrayInputStream(HexFormat.of().parseHex(e.getAttribute("value").replace("\"", "")));
            case "List", "Collection" -> Markup.children(e).stream().map(member -> value(member.getTextContent().trim()))
                .collect(Collectors.toCollection(() -> type.equals("List") ? new ArrayList<>() : new LinkedList<>()));
            default -> Markup.children(e).isEmpty() ? value(e, "value") : innerClass(e);
        };
    }

    private Object innerClass(Element e) throws Throwable {
        block(Markup.children(e, "var"));
        Class<?>[] faces = {Members.type(e.getAttribute("type"))};
        return Proxy.newProxyInstance(getClass().getClassLoader(), faces, (self, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.getName().equals("equals") ? self == arguments[0] : method.invoke(e, arguments);
            }
            Element body = Markup.children(e, "(?i)" + method.getName().replaceFirst("^get", "")).get(0);
            String[] names = CALLBACK_PARAMETERS.getOrDefault(method.getName(), faces[0].getName().endsWith("ParserFilter") ? "nodeArg" : "n").split(" ");
            for (int i = 0; i < method.getParameterCount(); i++) {
                variables.put(names[i], Members.widen(arguments[i]));
            }
            try {
                block(Markup.children(arguments == null ? Markup.children(body).get(0) : body));
                return null;
            } catch (Return end) {
                return Members.fit(end.value, method.getReturnType());
            } catch (AssertionError failure) {
                throw callbackFailure = failure;
            }
        });
    }

    private Document load(Path file) throws Exception {
        DocumentBuilderFactory factory = new org.apache.xerces.jaxp.DocumentBuilderFactoryImpl();
        factory.setNamespaceAware(on("namespaceAware") || on("schemaValidating"));
        factory.setValidating(on("validating") || on("schemaValidating"));
        factory.setExpandEntityReferences(on("expandEntityReferences"));
        factory.setCoalescing(on("coalescing"));
        factory.setIgnoringElementContentWhitespace(on("ignoringElementContentWhitespace"));
        if (on("schemaValidating")) {
            factory.setAttribute("http://java.sun.com/xml/jaxp/properties/schemaLanguage", XMLConstants.W3C_XML_SCHEMA_NS_URI);
        }
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setErrorHandler(new DefaultHandler());
        return builder.parse(file.toFile());
    }

    private void attempt(Element e) throws Throwable {
        if (thrownBy(Markup.children(e)) instanceof RuntimeException error) {
            for (Element handler : Markup.children(Markup.children(e, "catch").get(0))) {
                if (hasCode(error, DOMException.class, handler.getAttribute("code"))) {
                    check(true, "catch");
                    block(Markup.children(handler));
                    return;
                }
            }
            throw error;
        }
    }

    private Object thrownBy(List<Element> statements) throws Throwable {
        try {
            block(statements);
            return null;
        } catch (RuntimeException error) {
            return error;
        }
    }

    private static boolean isOfTheDom(Object error) {
        return error.getClass().getName().startsWith("org.w3c.");
    }

    private static boolean hasCode(Object error, Class<?> type, String code) throws Exception {
        // The JDK has the XPath codes of a draft, 1 and 2. The final ones, which Xalan throws, are 51 and 52.
        int expected = type.getField(code).getInt(null) + (type.getSimpleName().equals("XPathException") ? 50 : 0);
        return type.isInstance(error) && type.getField("code").getInt(error) == expected;
    }

    private boolean anyIs(boolean truth, List<Element> conditions) throws Throwable {
        for (Element condition : conditions) {
            if (holds(condition) == truth) {
                return true;
            }
        }
        return false;
    }

    private boolean equal(Element e) {
        if (e.hasAttribute("bitmask")) {
            return ((number(e, "expected") ^ number(e, "actual")) & number(e, "bitmask")) == 0;
        }
        // A Collection, which is a LinkedList here, is equal in any order.
        boolean anyOrder = value(e, "expected") instanceof LinkedList || value(e, "actual") instanceof LinkedList;
        boolean anyCase = e.getAttribute("ignoreCase").equals("true");
        return Objects.equals(comparable(value(e, "expected"), anyOrder, anyCase), comparable(value(e, "actual"), anyOrder, anyCase));
    }

    private static Object comparable(Object value, boolean anyOrder, boolean anyCase) {
        if (value instanceof List<?> list) {
            Stream<Object> items = list.stream().map(item -> comparable(item, false, anyCase));
            return (anyOrder ? items.sorted(Comparator.comparing(String::valueOf)) : items).toList();
        }
        return anyCase && value instanceof String text ? text.toLowerCase(Locale.ROOT) : value;
    }

    private boolean uriEqual(Element e) {
        String uri = (String) value(e, "actual");
        String file = uri.split("[?#]")[0].replaceFirst(".*/", "");
        boolean sameFile = e.hasAttribute("name") ? file.replaceFirst("\\.[^.]*$", "").equals(value(e, "name")) : file.equals(value(e, "file"));
        return sameFile && (!e.hasAttribute("isAbsolute") || value(e, "isAbsolute").equals(URI.create(uri).isAbsolute()));
    }

    private String uri(Element e) throws IOException {
        require(!e.getAttribute("scheme").equals("http"), "skipped: it needs an HTTP server");
        if (e.hasAttribute("href")) {
            return fixtures.resolve(value(e, "href") + (e.getAttribute("contentType").endsWith("pdf") ? ".pdf" : ".xml")).toUri().toString();
        }
        File temporary = File.createTempFile("dom", ".xml");
        temporary.deleteOnExit();
        return temporary.toPath().toUri().toString();
    }

    private static Object readable(Object value) {
        return value instanceof StringWriter text ? new StringReader(text.toString())
            : value instanceof ByteArrayOutputStream bytes ? new ByteArrayInputStream(bytes.toByteArray()) : value;
    }

    private static List<Element> elseOf(Element e) {
        return Markup.children(e, "else").stream().flatMap(clause -> Markup.children(clause).stream()).toList();
    }

    private static int size(Object items) throws Throwable {
        return items instanceof List<?> list ? list.size() : (int) Members.call(items, "length");
    }

    private boolean on(String setting) {
        return settings.getOrDefault(setting, false).equals(true);
    }

    private int number(Element e, String attribute) {
        return (int) value(e, attribute);
    }

    private Object value(Element e, String attribute) {
        return e.hasAttribute(attribute) ? value(e.getAttribute(attribute)) : null;
    }

    private Object value(String text) {
        if (text.startsWith("\"")) {
            return Pattern.compile("\\\\u(\\p{XDigit}{4})").matcher(text.substring(1, text.length() - 1))
                .replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16))).translateEscapes();
        }
        if (text.matches("-?\\d.*")) {
            return text.contains(".") ? (Object) Double.valueOf(text) : (Object) Integer.valueOf(text);
        }
        require(text.matches("true|false") || variables.containsKey(text), "unknown variable " + text);
        return text.matches("true|false") ? Boolean.valueOf(text) : variables.get(text);
    }

    private void check(boolean holds, String id) {
        assertions++;
        require(holds, "assertion " + id + " failed");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    private static class Return extends Throwable {
        final transient Object value;

        Return(Object value) {
            this.value = value;
        }
    }
}
