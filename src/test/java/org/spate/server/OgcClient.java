package org.spate.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.spate.Await;

/** Talks OGC API to a server that a test has started. */
public final class OgcClient {
  public static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final String address;
  private final Map<String, String> headers;

  /** An answer of any status. */
  public record Reply(HttpResponse<byte[]> response) {
    public int status() {
      return response.statusCode();
    }

    public String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    public String text() {
      return new String(response.body(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
      try {
        return JSON.readTree(response.body());
      } catch (IOException e) {
        throw new AssertionError(text(), e);
      }
    }

    /** The body of an answer that must have this status. */
    public JsonNode json(int expected) {
      assertThat(status()).as(this::text).isEqualTo(expected);
      return json();
    }

    /** The reason for a refusal that must have this status. */
    public String detail(int expected) {
      return json(expected).path("detail").asText();
    }
  }

  public OgcClient(String address) {
    this(address, Map.of());
  }

  public OgcClient(SpateServer server) {
    this(Setup.address(server));
  }

  private OgcClient(String address, Map<String, String> headers) {
    this.address = address;
    this.headers = headers;
  }

  public OgcClient with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new OgcClient(address, more);
  }

  /** A whole address, or one from the server's root. */
  public Reply get(String where) {
    return send("GET", where, "");
  }

  public Reply send(String method, String where, String body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(where.startsWith("/") ? address + where : where))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    headers.forEach(request::header);
    try {
      return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** The request is text, in which ' stands for ", or anything that Jackson can write. */
  public Reply execute(String process, Object request) {
    String body =
        request instanceof String text
            ? text.replace('\'', '"')
            : JSON.valueToTree(request).toString();
    return send("POST", "/ogcapi/processes/" + process + "/execution", body);
  }

  /** The features that a process gives for these inputs. */
  public JsonNode features(String process, Map<String, ?> inputs) {
    return execute(process, Map.of("inputs", inputs, "outputs", Map.of("result", Map.of())))
        .json(200);
  }

  public Reply offer(String process, Object request) {
    return with("Prefer", "respond-async").execute(process, request);
  }

  /** The path of a new job. */
  public String submit(String process, Object request) {
    return "/ogcapi/jobs/" + offer(process, request).json(201).get("jobID").asText();
  }

  public String submitEcho(String text) {
    return submit("Echo", Map.of("inputs", Map.of("text", text)));
  }

  /** A job's status, once it is in one of these states, such as "successful|failed". */
  public JsonNode await(String job, String states) {
    return Await.until(
        () -> get(job).json(200), status -> status.get("status").asText().matches(states));
  }

  /** The results of a job that must succeed. */
  public Reply results(String job) {
    JsonNode status = await(job, "successful|failed");
    assertThat(status.get("status").asText()).as("%s", status).isEqualTo("successful");
    return get(job + "/results");
  }
}
