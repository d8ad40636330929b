package org.spate.result;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.StringBuilderWriter;

/**
 * Writes the attribute {@code trace}. This is a stored format: docs/trace.schema.json defines it. A
 * member that is empty or false is left out.
 */
public final class TraceJson {
  static final int VERSION = 1;

  /** What a format holds in its place, if its cells are too narrow for it. */
  public static final String OMITTED = "{\"version\":" + VERSION + ",\"omitted\":\"too_long\"}";

  private final JsonWriter json;

  private TraceJson(JsonWriter json) {
    this.json = json;
  }

  public static String write(Calculation calculation) {
    StringBuilderWriter text = new StringBuilderWriter(2048);
    try {
      new TraceJson(new JsonWriter(text)).calculation(calculation);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** What a narrow format holds of an attribute {@code trace}, which may be a user's own. */
  public static String omit(String text) {
    return TraceReader.isTrace(text) ? OMITTED : text;
  }

  private void calculation(Calculation calculation) throws IOException {
    Calculation.Signature signature = calculation.signature();
    json.beginObject().name("version").value(VERSION);
    text("spate", signature.version());
    text("process", signature.process());
    text("method", signature.method());
    flag("floods", signature.hasFloods());
    if (calculation.probabilities().level().isPresent()) {
      json.name("level").value(calculation.probabilities().level().getAsDouble());
    }
    flag("ari", calculation.probabilities().areRecurrenceIntervals());
    text(
        "flow_unit",
        calculation.flowUnit().isDefault() ? "" : calculation.flowUnit().flow().symbol());
    objects("outputs", calculation.outputs(), this::quantity);
    objects("inputs", calculation.inputs(), this::input);
    objects("steps", calculation.steps(), this::step);
    texts("notes", calculation.notes());
    objects("warnings", calculation.warnings(), this::warning);
    objects("credits", calculation.credits(), this::warning);
    objects("unused_inputs", calculation.unused().inputs(), this::input);
    objects("unused_warnings", calculation.unused().warnings(), this::warning);
    if (calculation.error().isPresent()) {
      json.name("error").beginObject();
      problem(calculation.error().get());
      json.endObject();
    }
    objects("skipped", calculation.skipped(), this::skipped);
    json.endObject();
  }

  private void quantity(Quantity quantity) throws IOException {
    text("name", quantity.name());
    text("type", quantity.type() == Quantity.Type.NUMBER ? "" : word(quantity.type()));
    text("label", quantity.label());
    text("unit", quantity.unit().symbol());
    flag("observed", quantity.isObservation());
  }

  private void input(InputValue input) throws IOException {
    quantity(input.quantity());
    if (input.value() instanceof Double number && Double.isFinite(number)) {
      json.name("value").value(number.doubleValue());
    } else {
      json.name("value").value(input.value().toString());
    }
    text("origin", word(input.origin().kind()));
    text("source", input.origin().text());
    text("formula", input.origin().formula());
    flag("reused", input.origin().isReused());
  }

  private void step(Step step) throws IOException {
    text("kind", word(step.kind()));
    text("name", step.name());
    text("formula", step.formula());
    if (!step.symbols().isEmpty()) {
      json.name("symbols").beginObject();
      for (Map.Entry<String, String> symbol : step.symbols().entrySet()) {
        text(symbol.getKey(), symbol.getValue());
      }
      json.endObject();
    }
    text("remark", step.remark());
  }

  private void warning(Warning warning) throws IOException {
    text("code", warning.code().code());
    text("message", warning.sentence());
    texts("affects", warning.affects());
    text("command", warning.command());
  }

  private void skipped(Calculation.SkippedMethod skipped) throws IOException {
    text("method", skipped.method());
    problem(skipped.problem());
  }

  private void problem(Problem problem) throws IOException {
    text("code", problem.code().code());
    text("message", problem.message());
    text("brief", problem.brief().equals(problem.message()) ? "" : problem.brief());
    text("lacks", problem.lacks());
    text("input", problem.input());
    text("command", problem.command());
  }

  private <T> void objects(String name, List<T> items, IOConsumer<T> members) throws IOException {
    if (!items.isEmpty()) {
      json.name(name).beginArray();
      for (T item : items) {
        json.beginObject();
        members.accept(item);
        json.endObject();
      }
      json.endArray();
    }
  }

  private void texts(String name, List<String> texts) throws IOException {
    if (!texts.isEmpty()) {
      json.name(name).beginArray();
      for (String text : texts) {
        json.value(text);
      }
      json.endArray();
    }
  }

  private void text(String name, String text) throws IOException {
    if (!text.isEmpty()) {
      json.name(name).value(text);
    }
  }

  private void flag(String name, boolean isSet) throws IOException {
    if (isSet) {
      json.name(name).value(true);
    }
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
