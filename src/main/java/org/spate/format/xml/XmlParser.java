package org.spate.format.xml;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.format.ReadCounter;
import org.spate.format.ReadLimits;
import org.spate.format.TextBuffer;
import org.spate.table.Texts;

/** Parses XML from a user. A DOCTYPE is refused, and no schema, entity or link is ever loaded. */
public final class XmlParser {
  /** Elements and attributes held at once; each takes up to 100 bytes. */
  private static final int MAX_NODES = 2_000_000;

  private static final int DECLARATION_BYTES = 100;
  private static final int SPARE_CHARS = 16 << 20;
  private static final Pattern LEGACY_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i:utf|us-ascii))([A-Za-z][\\w.-]*)");

  /** Is offered each element as it ends, so that a long document need not be held whole. */
  public interface ElementHandler {
    /**
     * @param ancestors their names, from the root down
     * @return true to leave the element out of its parent
     */
    boolean take(List<String> ancestors, XmlElement element);
  }

  private final XmlEvents events;
  private final XMLStreamReader reader;
  private final ReadCounter counter;
  private final Set<String> verbatim;
  private final ElementHandler handler;
  private final Map<QName, QName> names = new HashMap<>();
  private final List<String> ancestors = new ArrayList<>();
  private final List<Map<String, String>> namespaces = new ArrayList<>();
  private int nodeCount;

  private XmlParser(String text, String label, Set<String> verbatim, ElementHandler handler)
      throws XMLStreamException {
    // Escaping, and repeating namespaces, can make a copy longer than its original.
    long maxCopied = text.length() + (long) SPARE_CHARS;
    this.counter = new ReadCounter(new ReadLimits(maxCopied, 0, 0), label);
    this.events = new XmlEvents(text, counter, true);
    this.reader = events.reader;
    this.verbatim = verbatim;
    this.handler = handler;
  }

  /** As {@link Texts#decode}, but an XML declaration may name a legacy encoding. */
  public static String decode(byte[] bytes, String label) {
    int length = Math.min(bytes.length, DECLARATION_BYTES);
    Matcher declared =
        LEGACY_ENCODING.matcher(new String(bytes, 0, length, StandardCharsets.ISO_8859_1));
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? new String(bytes, Charset.forName(declared.group(1)))
        : Texts.decode(bytes, label);
  }

  /**
   * The root element.
   *
   * @param label starts any message, such as "The request"
   */
  public static XmlElement parse(String text, String label) {
    return parse(text, label, Set.of());
  }

  /**
   * The root element, in far less memory where it wraps other documents.
   *
   * @param verbatim names of elements that get no children, but their {@link XmlElement#content} as
   *     their text
   */
  public static XmlElement parse(String text, String label, Set<String> verbatim) {
    return parse(text, label, verbatim, (ancestors, element) -> false);
  }

  /** The root, without what was taken. */
  public static XmlElement parse(String text, String label, ElementHandler handler) {
    return parse(text, label, Set.of(), handler);
  }

  private static XmlElement parse(
      String text, String label, Set<String> verbatim, ElementHandler handler) {
    try {
      return new XmlParser(text, label, verbatim, handler).readDocument();
    } catch (XMLStreamException e) {
      throw malformed(e, label);
    }
  }

  /** Whether a text is meant to be XML, well formed or not. */
  public static boolean recognises(String text) {
    return Texts.startsWithAnyOf(text, "<");
  }

  /** Without its prefix, which need not be declared. */
  public static String rootName(String text, String label) {
    try {
      String name =
          new XmlEvents(text, new ReadCounter(ReadLimits.NONE, label), false).reader.getLocalName();
      return name.substring(name.indexOf(':') + 1);
    } catch (XMLStreamException e) {
      throw malformed(e, label);
    }
  }

  private static Refusal malformed(XMLStreamException e, String label) {
    Location at = e.getLocation();
    String place =
        at == null ? "" : " at line " + at.getLineNumber() + ", column " + at.getColumnNumber();
    String problem =
        String.valueOf(e.getMessage())
            .replaceFirst("(?s).*?Message: ", "")
            .replaceFirst(
                "http\\S*PrefixUnbound\\?\\S*&([^&:]+):[^&:]+(&[^&:]+)?$",
                "Declare the prefix '$1' with an xmlns:$1 attribute.");
    return new Refusal(
        ErrorCode.BAD_FILE, "%s is not well-formed XML%s. %s".formatted(label, place, problem), e);
  }

  private XmlElement readDocument() throws XMLStreamException {
    XmlElement root = readElement();
    while (reader.hasNext()) {
      events.next();
    }
    return root;
  }

  private XmlElement readElement() throws XMLStreamException {
    nodeCount += 1 + reader.getAttributeCount();
    counter.check(nodeCount, MAX_NODES, "XML elements and attributes", "Split it into parts.");
    QName name = names.computeIfAbsent(reader.getName(), key -> QName.valueOf(key.toString()));
    counter.check(names.size(), XmlEvents.MAX_NAMES, "different XML names", "Split it into parts.");
    Map<QName, String> attributes = readAttributes();
    ancestors.add(name.getLocalPart());
    namespaces.add(XmlCopy.declared(reader));
    XmlElement element =
        verbatim.contains(name.getLocalPart())
            ? new XmlElement(name, attributes, List.of(), copyContent())
            : readContent(name, attributes);
    ancestors.remove(ancestors.size() - 1);
    namespaces.remove(namespaces.size() - 1);
    return element;
  }

  private String copyContent() throws XMLStreamException {
    Map<String, String> inForce = new LinkedHashMap<>();
    namespaces.forEach(inForce::putAll);
    return new XmlCopy(events, inForce).content(counter);
  }

  private XmlElement readContent(QName name, Map<QName, String> attributes)
      throws XMLStreamException {
    List<XmlElement> children = new ArrayList<>();
    TextBuffer text = new TextBuffer(length -> {});
    while (events.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.isStartElement()) {
        int countBefore = nodeCount;
        XmlElement child = readElement();
        if (handler.take(ancestors, child)) {
          nodeCount = countBefore;
        } else {
          children.add(child);
        }
      } else if (reader.isCharacters()) {
        text.write(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    String own = text.toString();
    boolean isIndentation = !children.isEmpty() && own.isBlank();
    return new XmlElement(name, attributes, List.copyOf(children), isIndentation ? "" : own);
  }

  private Map<QName, String> readAttributes() {
    int count = reader.getAttributeCount();
    if (count <= 1) {
      return count == 0
          ? Map.of()
          : Map.of(reader.getAttributeName(0), reader.getAttributeValue(0));
    }
    Map<QName, String> attributes = new LinkedHashMap<>(count * 4 / 3 + 1);
    for (int i = 0; i < count; i++) {
      attributes.put(reader.getAttributeName(i), reader.getAttributeValue(i));
    }
    return attributes;
  }
}
