package org.spate.catalog;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.table.Texts;

/** A Java properties file in UTF-8. */
public final class PropertiesFile {
  private final Properties values = new Properties();
  private final String label;

  PropertiesFile(SpateFolder folder, Path file) throws IOException {
    label = "The file " + folder.show(file);
    try {
      values.load(new StringReader(Texts.decode(Files.readAllBytes(file), label)));
    } catch (IllegalArgumentException e) {
      throw new Refusal(ErrorCode.BAD_FILE, label + " has a broken \\u escape. Correct it.", e);
    }
  }

  /** The lines in order of key, and with no date, so that equal settings give equal files. */
  public static String format(Map<String, String> entries) throws IOException {
    Properties properties = new Properties();
    properties.putAll(entries);
    StringWriter text = new StringWriter();
    properties.store(text, null);
    return text.toString()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(Collectors.joining("\n", "", "\n"));
  }

  public Optional<String> text(String key) {
    return Optional.ofNullable(values.getProperty(key))
        .map(String::strip)
        .filter(v -> !v.isEmpty());
  }

  boolean isTrue(String key) {
    String value = text(key).orElse("false").toLowerCase(Locale.ROOT);
    if (!value.matches("true|false")) {
      throw refusal(key, "true or false");
    }
    return value.equals("true");
  }

  @Nullable Double number(String key) {
    return text(key)
        .map(text -> Numbers.parse(text).orElseThrow(() -> refusal(key, "a number")))
        .orElse(null);
  }

  Refusal refusal(String key, String wanted) {
    return new Refusal(
        ErrorCode.BAD_FILE,
        "%s gives %s as %s, where %s is needed. Correct it."
            .formatted(label, key, Refusal.quote(text(key).orElse("")), wanted));
  }
}
