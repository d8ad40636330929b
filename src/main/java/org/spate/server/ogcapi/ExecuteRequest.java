package org.spate.server.ogcapi;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.execution.Call;
import org.spate.execution.Delivery;
import org.spate.execution.InputDescription;
import org.spate.execution.Limits;
import org.spate.execution.OutputDescription;
import org.spate.execution.ProcessDescription;
import org.spate.execution.ProcessRegistry;
import org.spate.execution.Value;
import org.spate.wps.CallReader;

/** Reads the body of an execution (OGC 18-062r2, 7.11), with any processes nested in it. */
record ExecuteRequest(ProcessRegistry registry, Limits limits) {
  /** The standard lets any request name a subscriber. Only a server with callbacks calls it. */
  private static final List<String> MEMBERS =
      List.of("inputs", "outputs", "response", "process", "id", "mode", "subscriber");

  /**
   * The members of a request. An input in the wrong place would otherwise be left out in silence.
   */
  static Map<String, JsonText> members(JsonText request) {
    Map<String, JsonText> members = object(request, "The request");
    for (String name : members.keySet()) {
      if (!MEMBERS.contains(name)) {
        throw refusal(
            "The request has a member %s. It takes inputs, outputs and response, as in {\"inputs\": {\"catchments\": ...}}."
                .formatted(Refusal.quote(name)));
      }
    }
    return members;
  }

  /**
   * @param depth 1 for the outermost request
   */
  Call call(ProcessDescription process, Map<String, JsonText> request, int depth) {
    limits.checkDepth(depth);
    Map<String, Value> values = new LinkedHashMap<>();
    object(request.get("inputs"), "'inputs'")
        .forEach(
            (name, json) -> {
              try {
                values.put(name, value(process, process.input(name), json, depth));
              } catch (Refusal refusal) {
                throw refusal.about(name);
              }
            });
    return new Call(process.identifier(), values);
  }

  private Value value(
      ProcessDescription process, InputDescription input, JsonText json, int depth) {
    if (json.isArray()) {
      List<JsonText> elements = json.elements();
      return elements.size() == 1 && !elements.get(0).isArray()
          ? value(process, input, elements.get(0), depth)
          : new Value.Text(
              elements.stream().map(ExecuteRequest::scalar).collect(Collectors.joining(",")),
              false);
    }
    Map<String, JsonText> members = json.isObject() ? json.members() : Map.of();
    if (members.containsKey("process")) {
      return nested(members(json), depth + 1);
    }
    if (members.containsKey("href")) {
      return new CallReader(registry, limits)
          .reference(string(members, "href", ""), Optional.empty(), depth);
    }
    if (members.containsKey("collection")) {
      String layer = lastPart(string(members, "collection", ""));
      return input.isCoverage()
          ? new Value.ServedRaster(layer, null)
          : Value.ServedFeatures.all(layer);
    }
    if (members.containsKey("uom")) {
      throw refusal(
          "Units are not converted. Leave out its uom, and use the unit in the input's description.");
    }
    JsonText data = members.getOrDefault("value", json);
    if (string(members, "encoding", "").matches("(?i)base64|binary")) {
      return Value.Bytes.ofBase64(data.text());
    }
    return new Value.Text(
        input.declaration().takesPairs() ? assignments(data) : data.text(), input.isComplex());
  }

  /** Pairs may come as an object, which JSON's users expect, or as name=value,... */
  private static String assignments(JsonText values) {
    if (!values.isObject()) {
      return values.text();
    }
    return values.members().entrySet().stream()
        .map(each -> each.getKey() + "=" + scalar(each.getValue()))
        .collect(Collectors.joining(","));
  }

  private Value nested(Map<String, JsonText> request, int depth) {
    ProcessDescription process = registry.find(lastPart(string(request, "process", "")));
    Set<String> outputs = object(request.get("outputs"), "'outputs'").keySet();
    return new Value.Nested(
        call(process, request, depth), outputs.stream().findFirst().orElse(null));
  }

  /** A process or layer may be named by its address. That is never fetched. */
  private static String lastPart(String address) {
    return address
        .replaceFirst("/execution$", "")
        .replaceFirst("(?s).*/", "")
        .replaceAll("(?i)%3A", ":");
  }

  static Delivery delivery(ProcessDescription process, Map<String, JsonText> request) {
    Map<String, JsonText> asked = object(request.get("outputs"), "'outputs'");
    List<Delivery.Wanted> outputs = new ArrayList<>();
    asked.forEach(
        (name, how) -> outputs.add(wanted(process.output(name), object(how, "An output"))));
    if (asked.isEmpty()) {
      process.usualOutputs().forEach(output -> outputs.add(wanted(output, Map.of())));
    }
    return new Delivery(
        outputs, choice(request, "response", "raw", "document").equals("raw"), false);
  }

  private static Delivery.Wanted wanted(OutputDescription output, Map<String, JsonText> how) {
    String mediaType =
        string(
            object(how.get("format"), "'format'"),
            "mediaType",
            string(how, "mediaType", OgcApi.GEOJSON));
    boolean byReference = choice(how, "transmissionMode", "value", "reference").equals("reference");
    return new Delivery.Wanted(output.name(), output.format(mediaType).mimeType(), byReference);
  }

  private static String choice(
      Map<String, JsonText> members, String name, String usual, String other) {
    String given = string(members, name, usual);
    if (!given.equals(usual) && !given.equals(other)) {
      throw refusal(
          "'%s' is %s. Give %s or %s.".formatted(name, Refusal.quote(given), usual, other));
    }
    return given;
  }

  private static String string(Map<String, JsonText> members, String name, String otherwise) {
    JsonText value = members.get(name);
    return value == null ? otherwise : scalar(value);
  }

  private static String scalar(JsonText json) {
    if (json.kind().isStructStart() || json.kind() == JsonToken.VALUE_NULL) {
      throw refusal(
          "%s stands where a number or a string belongs. Send several features as one FeatureCollection."
              .formatted(Refusal.quote(json.text())));
    }
    return json.text();
  }

  private static Map<String, JsonText> object(@Nullable JsonText json, String label) {
    if (json != null && !json.isObject()) {
      throw refusal("%s is %s. Give a JSON object.".formatted(label, Refusal.quote(json.text())));
    }
    return json == null ? Map.of() : json.members();
  }

  private static Refusal refusal(String message) {
    return new Refusal(ErrorCode.BAD_INPUT, message);
  }
}
