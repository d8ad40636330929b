package org.spate.server.ogcapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.List;
import org.spate.catchment.Descriptor;
import org.spate.execution.InputDescription;
import org.spate.method.Input;

/** The schema of an input that is not data. It gives the JSON form; text is accepted as well. */
final class LiteralSchema {
  private static final String STRING = "string";
  private static final String NUMBER = "number";
  private static final String INTEGER = "integer";
  private static final String BOOLEAN = "boolean";

  private LiteralSchema() {}

  static ObjectNode of(InputDescription input) {
    Input form = input.declaration();
    ObjectNode schema =
        switch (form.kind()) {
          case TEXT, SWITCH, FEATURES, RASTER ->
              choice(
                  declaredType(input), form.choices().isEmpty() ? input.choices() : form.choices());
          case TABLE -> typed(STRING).put("contentMediaType", "text/plain");
          case NUMBER, DESCRIPTOR -> bounded(typed(NUMBER), form);
          case WHOLE_NUMBER -> bounded(choice(INTEGER, form.choices()), form);
          case MONTH -> either(typed(INTEGER).put("minimum", 1).put("maximum", 12), typed(STRING));
          case NUMBERS -> typed("array").set("items", typed(NUMBER));
          case NAMES -> typed("array").set("items", typed(STRING));
          case DESCRIPTORS -> pairs(either(typed(NUMBER), typed(STRING)));
          case FACTORS -> either(choice(STRING, form.choices()), pairs(typed(NUMBER)));
        };
    input.defaultValue().ifPresent(text -> schema.set("default", value(schema, text)));
    return schema;
  }

  private static ObjectNode bounded(ObjectNode schema, Input input) {
    input
        .range()
        .ifPresent(
            range -> {
              // The schemas of OGC API have no exclusive bound that every validator reads alike.
              schema.put("minimum", range.min() == Descriptor.POSITIVE ? 0 : range.min());
              if (Double.isFinite(range.max())) {
                schema.put("maximum", range.max());
              }
            });
    return schema;
  }

  private static String declaredType(InputDescription input) {
    if (Number.class.isAssignableFrom(input.type())) {
      return input.type() == Integer.class ? INTEGER : NUMBER;
    }
    return input.type() == Boolean.class ? BOOLEAN : STRING;
  }

  private static ObjectNode typed(String type) {
    return Documents.object().put("type", type);
  }

  private static ObjectNode choice(String type, List<String> choices) {
    ObjectNode schema = typed(type);
    choices.forEach(text -> schema.withArrayProperty("enum").add(value(schema, text)));
    return schema;
  }

  private static ObjectNode either(ObjectNode usual, ObjectNode other) {
    ObjectNode schema = Documents.object();
    schema.putArray("oneOf").add(usual).add(other);
    return schema;
  }

  private static ObjectNode pairs(ObjectNode value) {
    return typed("object").set("additionalProperties", value);
  }

  /** A declared text in the schema's own type; of two types, the usual one. */
  private static JsonNode value(JsonNode schema, String text) {
    if (schema.has("oneOf")) {
      return value(schema.path("oneOf").path(0), text);
    }
    return switch (schema.path("type").asText()) {
      case BOOLEAN -> BooleanNode.valueOf(Boolean.parseBoolean(text));
      case NUMBER, INTEGER -> DecimalNode.valueOf(new BigDecimal(text));
      case "array" -> list(schema.path("items"), text);
      default -> TextNode.valueOf(text);
    };
  }

  private static ArrayNode list(JsonNode itemSchema, String text) {
    ArrayNode items = Documents.object().arrayNode();
    List.of(text.split(",")).forEach(item -> items.add(value(itemSchema, item)));
    return items;
  }
}
