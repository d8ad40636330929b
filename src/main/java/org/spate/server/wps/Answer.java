package org.spate.server.wps;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.spate.format.XmlWriter;

/** A finished response. It is built whole, so that a failure on the way can still be reported. */
record Answer(String contentType, byte[] body) {

  /** The type has no charset, because OWSLib raises an exception report only for the bare type. */
  static Answer xml(Consumer<XmlWriter> document) {
    StringWriter text = new StringWriter();
    document.accept(new XmlWriter(text).declaration());
    return new Answer("application/xml", text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
