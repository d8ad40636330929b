package org.spate.result;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spate.ErrorCode;

/** Reads what {@link TraceJson} wrote. */
final class TraceReader {
  private TraceReader() {}

  /** Whether an attribute is Spate's trace of any version, even an omitted one. */
  static boolean isTrace(String text) {
    return object(text)
        .filter(root -> root.has("version") && (root.has("spate") || root.has("omitted")))
        .isPresent();
  }

  /** Empty if the text is a user's own, is damaged, or has a version or a code that is newer. */
  static Optional<Calculation> read(String text) {
    try {
      return object(text)
          .filter(root -> root.has("spate") && root.has("version"))
          .filter(root -> root.get("version").getAsDouble() == TraceJson.VERSION)
          .map(TraceReader::calculation);
    } catch (IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException damaged) {
      return Optional.empty();
    }
  }

  private static Optional<JsonObject> object(String text) {
    try {
      return text.stripLeading().startsWith("{")
          ? Optional.of(JsonParser.parseString(text).getAsJsonObject())
          : Optional.empty();
    } catch (JsonParseException notJson) {
      return Optional.empty();
    }
  }

  private static Calculation calculation(JsonObject root) {
    return new Calculation(
        new Calculation.Signature(
            text(root, "spate"), text(root, "process"), text(root, "method"), flag(root, "floods")),
        new Calculation.Probabilities(
            root.has("level")
                ? OptionalDouble.of(root.get("level").getAsDouble())
                : OptionalDouble.empty(),
            flag(root, "ari")),
        FlowUnit.find(text(root, "flow_unit")).orElse(FlowUnit.M3_PER_S),
        objects(root, "outputs", TraceReader::quantity),
        objects(root, "inputs", TraceReader::input),
        objects(root, "steps", TraceReader::step),
        texts(root, "notes"),
        objects(root, "warnings", TraceReader::warning),
        objects(root, "credits", TraceReader::warning),
        new Calculation.Unused(
            objects(root, "unused_inputs", TraceReader::input),
            objects(root, "unused_warnings", TraceReader::warning)),
        Optional.ofNullable(root.get("error")).map(error -> problem(error.getAsJsonObject())),
        objects(
            root, "skipped", it -> new Calculation.SkippedMethod(text(it, "method"), problem(it))),
        List.of());
  }

  private static Quantity quantity(JsonObject json) {
    return new Quantity(
        text(json, "name"),
        json.has("type") ? Quantity.Type.valueOf(constant(json, "type")) : Quantity.Type.NUMBER,
        text(json, "label"),
        Unit.of(text(json, "unit")),
        flag(json, "observed"));
  }

  private static InputValue input(JsonObject json) {
    boolean isNumber = json.get("value") instanceof JsonPrimitive value && value.isNumber();
    return new InputValue(
        quantity(json),
        isNumber ? json.get("value").getAsDouble() : text(json, "value"),
        new Origin(
            Origin.Kind.valueOf(constant(json, "origin")),
            text(json, "source"),
            text(json, "formula"),
            flag(json, "reused")));
  }

  private static Step step(JsonObject json) {
    Step step =
        new Step(
            Step.Kind.valueOf(constant(json, "kind")),
            text(json, "name"),
            text(json, "formula"),
            Map.of(),
            text(json, "remark"));
    JsonObject symbols =
        json.has("symbols") ? json.get("symbols").getAsJsonObject() : new JsonObject();
    for (String letter : symbols.keySet()) {
      step = step.withSymbol(letter, text(symbols, letter));
    }
    return step;
  }

  private static Warning warning(JsonObject json) {
    return new Warning(
        WarningCode.valueOf(constant(json, "code")),
        text(json, "message"),
        texts(json, "affects"),
        text(json, "command"));
  }

  private static Problem problem(JsonObject json) {
    return new Problem(
        ErrorCode.valueOf(constant(json, "code")),
        text(json, "message"),
        text(json, json.has("brief") ? "brief" : "message"),
        text(json, "lacks"),
        text(json, "input"),
        text(json, "command"));
  }

  private static <T> List<T> objects(JsonObject json, String name, Function<JsonObject, T> reader) {
    return elements(json, name).map(JsonElement::getAsJsonObject).map(reader).toList();
  }

  private static List<String> texts(JsonObject json, String name) {
    return elements(json, name).map(JsonElement::getAsString).toList();
  }

  private static Stream<JsonElement> elements(JsonObject json, String name) {
    return json.has(name) ? json.get(name).getAsJsonArray().asList().stream() : Stream.empty();
  }

  private static String constant(JsonObject json, String name) {
    return text(json, name).toUpperCase(Locale.ROOT);
  }

  private static String text(JsonObject json, String name) {
    return json.has(name) ? json.get(name).getAsString() : "";
  }

  private static boolean flag(JsonObject json, String name) {
    return json.has(name) && json.get(name).getAsBoolean();
  }
}
