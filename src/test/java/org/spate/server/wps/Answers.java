package org.spate.server.wps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.net.http.HttpResponse;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.xml.sax.InputSource;

/** Checks what every WPS document must satisfy, and looks into it. */
final class Answers {
  private Answers() {}

  /** The document, which came with status 200 and is valid by the OGC's schemas. */
  static String valid(HttpResponse<String> response) {
    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.headers().firstValue("Content-Type")).hasValue("application/xml");
    assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).hasValue("*");
    OgcSchemas.assertValid(response.body(), "wps/1.0.0/wpsAll.xsd");
    return response.body();
  }

  /** The text at an XPath whose capitalised steps are local names in any namespace. */
  static String at(String xml, String path) {
    try {
      return XPathFactory.newDefaultInstance()
          .newXPath()
          .evaluate(
              path.replaceAll("(?<=/)([A-Z]\\w*)", "*[local-name()='$1']"),
              new InputSource(new StringReader(xml)));
    } catch (XPathExpressionException e) {
      throw new AssertionError(xml, e);
    }
  }
}
