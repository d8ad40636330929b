package org.spate.report;

import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.spate.process.Call;

/** An HTML report, read as a person would. A raised power is read as ^(power). */
record ReportPage(String html) {
  static ReportPage of(Call call) {
    return new ReportPage(new String(bytes(ReportFormat.HTML, call), StandardCharsets.UTF_8));
  }

  static byte[] bytes(ReportFormat format, Call call) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(call.result(), out);
    return out.toByteArray();
  }

  /** The rows of every table. */
  List<List<String>> rows() {
    return within("tr", html)
        .map(row -> within("t[dh]", row).map(ReportPage::plain).toList())
        .toList();
  }

  /** The rows of each table whose head starts with this cell, head first. */
  List<List<List<String>>> tables(String first) {
    return within("table", html)
        .map(table -> new ReportPage(table).rows())
        .filter(rows -> rows.get(0).get(0).equals(first))
        .toList();
  }

  /** The first row that starts with this cell. */
  List<String> row(String first) {
    return rows().stream()
        .filter(row -> row.get(0).equals(first))
        .findFirst()
        .orElseThrow(() -> new AssertionError(first + " is not in " + rows()));
  }

  /** The text of each element of a name. */
  List<String> texts(String element) {
    return within(element, html).map(ReportPage::plain).toList();
  }

  private static Stream<String> within(String element, String html) {
    return Pattern.compile("(?s)<%1$s(?: [^>]*)?>(.*?)</%1$s>".formatted(element))
        .matcher(html)
        .results()
        .map(found -> found.group(1));
  }

  private static String plain(String html) {
    String flat = html.replace("<br>", "\n").replace("<sup>", "^(").replace("</sup>", ")");
    return StringEscapeUtils.unescapeXml(flat.replaceAll("<[^>]*>", ""));
  }
}
