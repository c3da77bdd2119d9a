package fernery.importer.flame;

import fernery.importer.format.LineException;
import fernery.importer.format.Report;
import fernery.importer.format.Tokens;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An element of a small XML document. Its attributes, children and text are tokens, so those that are never asked for
 * are reported. An element that is never asked for is reported alone, without its contents.
 */
final class XmlElement {
    /** Matches an unescaped ampersand, which is invalid XML but which Apophysis writes in names. */
    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!#?\\w{1,40};)");
    /**
     * Matches the count in an attribute's name such as {@code linear#1#}, which JWildfire writes though it is invalid.
     */
    private static final Pattern REPEAT = Pattern.compile("(?<=\\w)#([1-8])#(?=\\w{0,60}+=)");

    private static final int MAX_ELEMENTS = 50_000;

    final String name;
    /** The line of the file on which the start tag ends. */
    final int line;

    final Tokens attributes;
    /** A token for each child, named as its tag, and one for any text. */
    private final Tokens contents;

    private final List<Node> children;
    private final Report report;

    /** An element as parsed, before its parts are tracked. */
    private record Node(
            String name, Map<String, String> attributes, List<Node> children, StringBuilder text, int line) {}

    private XmlElement(Node node, Report report) {
        this.report = report;
        name = node.name;
        line = node.line;
        children = node.children;
        attributes = report.tokens();
        contents = report.tokens();
        node.attributes.forEach((key, value) -> attributes.add(key, value, line));
        children.forEach(child -> contents.add("<" + child.name + ">", "", child.line));
        String text = node.text.toString();
        if (!text.isBlank()) {
            contents.add(text.strip(), text, line);
        }
    }

    /**
     * Parses the first element of {@code xml}, a fragment that begins at line {@code firstLine} of its file. DTDs and
     * external entities are disabled.
     */
    static XmlElement parse(String xml, int firstLine, Report report) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        String valid = REPEAT.matcher(BARE_AMPERSAND.matcher(xml).replaceAll("&amp;"))
                .replaceAll(count -> "_" + (Integer.parseInt(count.group(1)) + 1));
        try {
            return new XmlElement(read(factory.createXMLStreamReader(new StringReader(valid)), firstLine), report);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            String reason = String.valueOf(e.getMessage())
                    .replaceFirst("(?s).*Message: ", "")
                    .replaceAll("\\s+", " ");
            throw new LineException(
                    firstLine + line - 1, "its XML is damaged: " + reason.substring(0, Math.min(160, reason.length())));
        }
    }

    private static Node read(XMLStreamReader reader, int firstLine) throws XMLStreamException {
        Deque<Node> open = new ArrayDeque<>();
        for (int elements = 0; ; ) {
            reader.next();
            if (reader.isStartElement()) {
                if (++elements > MAX_ELEMENTS) {
                    throw new LineException(firstLine, "it has more than 50,000 elements");
                }
                Map<String, String> attributes = new LinkedHashMap<>();
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                }
                int line = firstLine + reader.getLocation().getLineNumber() - 1;
                open.push(new Node(reader.getLocalName(), attributes, new ArrayList<>(), new StringBuilder(), line));
            } else if (reader.isCharacters() && !open.isEmpty()) {
                open.element().text.append(reader.getText());
            } else if (reader.isEndElement()) {
                Node ended = open.pop();
                if (open.isEmpty()) {
                    return ended;
                }
                open.element().children.add(ended);
            }
        }
    }

    /** Uses and returns the children with a tag. */
    List<XmlElement> take(String tag) {
        return take(tag, any -> true);
    }

    /**
     * Uses the children with a tag, and returns those that their attribute {@code enabled} or {@code visible} does not
     * turn off.
     */
    List<XmlElement> takeEnabled(String tag) {
        List<String> switches = List.of("enabled", "visible");
        List<XmlElement> enabled =
                take(tag, child -> switches.stream().noneMatch(key -> "0".equals(child.attributes.get(key))));
        enabled.forEach(child -> switches.forEach(child.attributes::take));
        return enabled;
    }

    private List<XmlElement> take(String tag, Predicate<Node> wanted) {
        List<Node> tagged =
                children.stream().filter(child -> child.name.equals(tag)).toList();
        if (!tagged.isEmpty()) {
            ignore(tag);
        }
        return tagged.stream()
                .filter(wanted)
                .map(child -> new XmlElement(child, report))
                .toList();
    }

    /** Accounts for the children with a tag that has no effect on the picture. */
    void ignore(String tag) {
        contents.take("<" + tag + ">");
    }

    /** Uses and returns the text between the element's tags. */
    String takeText() {
        return contents.unused().stream()
                .filter(token -> !token.value.isEmpty())
                .map(token -> token.use().value)
                .collect(Collectors.joining());
    }

    LineException error(String message) {
        return new LineException(line, message);
    }
}
