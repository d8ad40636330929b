package org.spate.server.wps;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.format.XmlParser;
import org.spate.server.ProcessDescription;
import org.spate.server.ProcessRegistry;

/**
 * WPS 1.0.0 over HTTP. Errors are sent with status 200, as GeoServer sends them, since clients lose
 * the message otherwise. Thread-safe.
 */
public final class WpsEndpoint {
  static final int MAX_BODY_MEGABYTES = 64;
  private static final int MAX_BODY_BYTES = MAX_BODY_MEGABYTES << 20;
  private static final long MAX_DISCARDED_BYTES = 4L * MAX_BODY_BYTES;
  private static final Logger LOG = Logger.getLogger(WpsEndpoint.class.getName());
  private static final String LABEL = "The request";
  private static final String LINE_BREAK_ADVICE =
      " The request has no line breaks: 'curl -d' removes them, 'curl --data-binary' does not.";
  private static final Pattern ENCODED_LINE_BREAKS =
      Pattern.compile("(?i)encoding=.?base64|&#(10|xA);|%0A");

  private final ProcessRegistry registry;

  public WpsEndpoint(ProcessRegistry registry) {
    this.registry = registry;
  }

  /** Answers a GET or a POST. */
  public void handle(Context http) throws IOException {
    Optional<byte[]> body =
        http.method().equals(HandlerType.POST) ? readBody(http) : Optional.of(new byte[0]);
    if (body.isEmpty()) {
      refuseLargeBody(http);
    } else {
      send(answer(http, body.get()), http.res());
    }
  }

  /** Empty if it is past the limit. */
  private static Optional<byte[]> readBody(Context http) throws IOException {
    if (http.req().getContentLengthLong() > MAX_BODY_BYTES) {
      return Optional.empty();
    }
    byte[] body = http.req().getInputStream().readNBytes(MAX_BODY_BYTES + 1);
    return body.length > MAX_BODY_BYTES ? Optional.empty() : Optional.of(body);
  }

  private static void refuseLargeBody(Context http) throws IOException {
    Refusal refusal =
        new Refusal(
            ErrorCode.TOO_LARGE,
            "The request is over the limit of %d MB. Send the features in several requests."
                .formatted(MAX_BODY_MEGABYTES));
    http.status(HttpStatus.BAD_REQUEST);
    send(Answer.xml(OwsException.of(refusal)::writeTo), http.res());
    http.res().flushBuffer();
    // Many clients read no answer until they have sent everything, and lose it if cut off.
    try {
      IOUtils.skip(http.req().getInputStream(), MAX_DISCARDED_BYTES);
    } catch (IOException e) {
      LOG.log(Level.FINE, "The client stopped sending a refused request", e);
    }
  }

  private static void send(Answer answer, HttpServletResponse response) throws IOException {
    response.setContentType(answer.contentType());
    response.setContentLength(answer.body().length);
    response.getOutputStream().write(answer.body());
  }

  private Answer answer(Context http, byte[] body) {
    String advice = "";
    try {
      String text = XmlParser.decode(body, LABEL);
      advice = mayHaveLostLineBreaks(http, text) ? LINE_BREAK_ADVICE : "";
      return dispatch(parse(http, text), http.url(), advice);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return Answer.xml(OwsException.of(failure).withAdviceOnLines(advice)::writeTo);
    }
  }

  private static boolean mayHaveLostLineBreaks(Context http, String body) {
    return String.valueOf(http.contentType()).contains("x-www-form-urlencoded")
        && body.startsWith("<")
        && body.indexOf('\n') < 0
        && !ENCODED_LINE_BREAKS.matcher(body).find();
  }

  /** The content decides, since curl labels every body as a form. */
  private static Request parse(Context http, String body) {
    String start = body.stripLeading();
    if (start.startsWith("<")) {
      return new XmlRequest(XmlParser.parse(start, LABEL));
    }
    if (start.startsWith("{") || start.startsWith("--")) {
      throw OwsException.invalid(
          "request", "Post a WPS request as XML, with any data inside its wps:ComplexData.");
    }
    return new KvpRequest(Objects.requireNonNullElse(http.queryString(), "") + "&" + body.strip());
  }

  private Answer dispatch(Request request, String serviceUrl, String advice) {
    require(request, "service", "(?i)WPS", "WPS");
    require(request, "language", "(?i)en(-\\w+)?", Wps.LANGUAGE);
    String operation = operation(request);
    if (operation.equals("GetCapabilities")) {
      negotiateVersion(request.acceptedVersions());
      return Answer.xml(xml -> Capabilities.write(xml, registry.all(), serviceUrl));
    }
    require(request, "version", "1\\.0(\\.0)?", Wps.VERSION);
    List<ProcessDescription> processes = processes(request.identifiers());
    if (operation.equals("DescribeProcess")) {
      return Answer.xml(xml -> Descriptions.write(xml, processes));
    }
    if (processes.size() > 1) {
      throw OwsException.invalid("Identifier", "Execute runs one process. Name only one.");
    }
    return new Execution(processes.get(0), request, serviceUrl).run(advice);
  }

  /** A parameter that can have only one value here may be left out. */
  private static void require(Request request, String name, String pattern, String supported) {
    Optional<String> other = request.parameter(name).filter(value -> !value.matches(pattern));
    if (other.isPresent()) {
      throw OwsException.invalid(
          name,
          "The %s %s is not offered. Give %s."
              .formatted(name, Refusal.quote(other.get()), supported));
    }
  }

  private static String operation(Request request) {
    String choices = String.join(", ", Wps.OPERATIONS);
    String asked =
        request
            .operation()
            .orElseThrow(
                () ->
                    OwsException.missing(
                        "request",
                        "Post a WPS request as XML, or set 'request' to one of " + choices + "."));
    return Wps.OPERATIONS.stream()
        .filter(asked::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new OwsException(
                    "OperationNotSupported",
                    asked,
                    "There is no operation %s. Use one of %s."
                        .formatted(Refusal.quote(asked), choices)));
  }

  private static void negotiateVersion(List<String> accepted) {
    if (!accepted.isEmpty() && !accepted.contains(Wps.VERSION)) {
      throw new OwsException(
          "VersionNegotiationFailed",
          null,
          "AcceptVersions is %s, but this server speaks only WPS %s."
              .formatted(Refusal.quote(String.join(",", accepted)), Wps.VERSION));
    }
  }

  private List<ProcessDescription> processes(List<String> identifiers) {
    if (identifiers.isEmpty()) {
      throw OwsException.missing(
          "Identifier", "Name a process with 'Identifier'. GetCapabilities lists them.");
    }
    if (identifiers.stream().anyMatch("all"::equalsIgnoreCase)) {
      return registry.all();
    }
    try {
      return identifiers.stream().map(registry::find).distinct().toList();
    } catch (Refusal unknown) {
      throw OwsException.invalid("Identifier", unknown.getMessage());
    }
  }
}
