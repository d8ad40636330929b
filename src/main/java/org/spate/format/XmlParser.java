package org.spate.format;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.table.Texts;

/** Parses XML from a user. A DOCTYPE is refused, and no schema, entity or link is ever loaded. */
public final class XmlParser {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_ELEMENTS = 5_000_000;
  private static final int DECLARATION_BYTES = 100;
  private static final String JAXP_LIMITS = "http://www.oracle.com/xml/jaxp/properties/";
  private static final Pattern LEGACY_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i:utf|us-ascii))([A-Za-z][\\w.-]*)");

  private final XMLStreamReader reader;
  private final String label;
  private final Map<String, QName> names = new HashMap<>();
  private int elementCount;

  private XmlParser(XMLStreamReader reader, String label) {
    this.reader = reader;
    this.label = label;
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
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DTD nothing expands, yet these limits count each &lt; of GML sent as escaped text.
    factory.setProperty(JAXP_LIMITS + "totalEntitySizeLimit", "0");
    factory.setProperty(JAXP_LIMITS + "maxGeneralEntitySizeLimit", "0");
    try {
      StringReader source = new StringReader(Texts.withoutMarks(text).stripLeading());
      return new XmlParser(factory.createXMLStreamReader(source), label).readDocument();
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
                "http\\S*PrefixUnbound\\?\\S*?([^&?]+)&[^&]+$",
                "Declare the prefix '$1' with an xmlns:$1 attribute.");
    return new Refusal(
        ErrorCode.BAD_FILE, "%s is not well-formed XML%s. %s".formatted(label, place, problem), e);
  }

  private XmlElement readDocument() throws XMLStreamException {
    while (reader.next() != XMLStreamConstants.START_ELEMENT) {
      if (reader.getEventType() == XMLStreamConstants.DTD) {
        throw new Refusal(
            ErrorCode.BAD_FILE, label + " has a DOCTYPE, which is not allowed. Remove it.");
      }
    }
    XmlElement root = readElement(1);
    while (reader.hasNext()) {
      reader.next();
    }
    return root;
  }

  private XmlElement readElement(int depth) throws XMLStreamException {
    elementCount++;
    if (depth > MAX_DEPTH || elementCount > MAX_ELEMENTS) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          label + " has over 5 million elements, or nests them over 100 deep. Send it in parts.");
    }
    QName name = names.computeIfAbsent(reader.getName().toString(), QName::valueOf);
    Map<QName, String> attributes = readAttributes();
    List<XmlElement> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.isStartElement()) {
        children.add(readElement(depth + 1));
      } else if (reader.isCharacters()) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    String own = text.toString();
    boolean isIndentation = !children.isEmpty() && own.isBlank();
    return new XmlElement(name, attributes, List.copyOf(children), isIndentation ? "" : own);
  }

  private Map<QName, String> readAttributes() {
    if (reader.getAttributeCount() == 0) {
      return Map.of();
    }
    Map<QName, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeName(i), reader.getAttributeValue(i));
    }
    return attributes;
  }
}
