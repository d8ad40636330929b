package org.spate.server.wps;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.StringReader;
import java.net.URL;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/** Validates against the OGC's schemas, read from the class path and never from the network. */
public final class OgcSchemas {
  private static final Map<String, Schema> COMPILED = new ConcurrentHashMap<>();

  private OgcSchemas() {}

  /**
   * @param schema a path under schemas.opengis.net, such as {@code wps/1.0.0/wpsAll.xsd}
   */
  public static void assertValid(String xml, String schema) {
    Schema compiled = COMPILED.computeIfAbsent(schema, OgcSchemas::compile);
    assertThatCode(() -> compiled.newValidator().validate(new StreamSource(new StringReader(xml))))
        .as(xml)
        .doesNotThrowAnyException();
  }

  private static Schema compile(String path) {
    try {
      DOMImplementationLS dom =
          (DOMImplementationLS)
              DocumentBuilderFactory.newDefaultInstance()
                  .newDocumentBuilder()
                  .getDOMImplementation();
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "jar,file");
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "jar,file");
      factory.setResourceResolver((type, namespace, id, address, base) -> local(dom, address));
      return factory.newSchema(OgcSchemas.class.getResource("/ogc/" + path));
    } catch (SAXException | ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static LSInput local(DOMImplementationLS dom, String address) {
    if (address == null || !address.startsWith("http://")) {
      return null;
    }
    URL copy =
        OgcSchemas.class.getResource(
            address
                .replace("http://schemas.opengis.net/", "/ogc/")
                .replace("http://www.w3.org/", "/w3c/"));
    LSInput input = dom.createLSInput();
    input.setSystemId(copy.toString());
    return input;
  }
}
