package org.spate.report.writer;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.apache.commons.io.IOUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.spate.Numbers;
import org.spate.report.layout.Block;
import org.spate.report.layout.Breaks;
import org.spate.report.layout.Run;
import org.spate.report.layout.Table;
import org.spate.report.layout.Table.Cell;
import org.spate.report.layout.Wording;
import org.spate.report.pages.Report;

/** A report as one printable page, with no script and nothing to fetch. */
public final class HtmlWriter {
  private static final String START =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>%s</title>
      <style>
      %s@page { @bottom-left { content: "%s"; } }
      </style>
      </head>
      <body>
      """;

  private final StringBuilder page = new StringBuilder();

  private final Breaks breaks;

  private HtmlWriter(Breaks breaks) {
    this.breaks = breaks;
  }

  public static void write(Report report, OutputStream out) throws IOException {
    String style =
        IOUtils.resourceToString("/org/spate/report/writer/report.css", StandardCharsets.UTF_8);
    HtmlWriter writer = new HtmlWriter(report.breaks());
    writer.page.append(START.formatted(escape(report.title()), style, report.footer()));
    for (Report.Part part : report.parts()) {
      writer.add(part);
    }
    writer.element("footer", "", report.footer());
    writer.page.append("</body>\n</html>\n");
    out.write(writer.page.toString().getBytes(StandardCharsets.UTF_8));
  }

  static String escape(String text) {
    return StringEscapeUtils.escapeXml10(Wording.clean(text));
  }

  private void add(Report.Part part) throws IOException {
    page.append("<section>\n");
    // The style of a report's ending keeps any stretch on one page.
    OptionalInt open = OptionalInt.empty();
    for (Block block : part.blocks()) {
      OptionalInt stretch = breaks.stretchOf(block);
      if (!stretch.equals(open)) {
        page.append(open.isPresent() ? "</div>\n" : "");
        page.append(stretch.isPresent() ? "<div class=\"ending\">\n" : "");
        open = stretch;
      }
      add(block);
    }
    page.append(open.isPresent() ? "</div>\n</section>\n" : "</section>\n");
  }

  private void add(Block block) throws IOException {
    if (block instanceof Block.Heading heading) {
      element("h" + (heading.level() + 1), "", heading.text());
    } else if (block instanceof Block.Paragraph paragraph) {
      element("p", classOf(paragraph.kind()) + keep(block, 0), paragraph.text());
    } else if (block instanceof Block.Alert alert) {
      page.append(alert.isGrave() ? "<aside class=\"grave\"" : "<aside");
      page.append(alert.lines().isEmpty() ? keep(block, 0) : "").append(">\n");
      element("strong", "", alert.title());
      for (int i = 0; i < alert.lines().size(); i++) {
        element("p", classOf(Block.Paragraph.Kind.BULLET) + keep(block, i), alert.lines().get(i));
      }
      page.append("</aside>\n");
    } else if (block instanceof Block.Figure figure) {
      page.append(figure.kind().isEmpty() ? "<figure" : "<figure class=\"" + figure.kind() + "\"");
      page.append(keep(block, 0)).append('>');
      page.append(SvgPainter.paint(figure.drawing(), figure.caption()));
      element("figcaption", "", figure.caption());
      page.append("</figure>\n");
    } else if (block instanceof Table table) {
      add(table);
    }
  }

  private void add(Table table) {
    page.append("<div class=\"table\"><table");
    page.append(
        table.head().isEmpty() ? " class=\"form\">" : table.isShort() ? " class=\"short\">" : ">");
    for (int width : table.widths()) {
      String percent = Numbers.show(100.0 * width / Table.PAGE_WIDTH, 4);
      page.append("<col style=\"width:").append(percent).append("%\">");
    }
    if (!table.head().isEmpty()) {
      page.append("\n<thead><tr>");
      table.head().forEach(cell -> add("th", "", cell));
      page.append("</tr></thead>");
    }
    for (int i = 0; i < table.rows().size(); i++) {
      List<Cell> row = table.rows().get(i);
      page.append("<tr").append(keep(table, i)).append('>');
      String span = row.size() == 1 ? " colspan=\"" + table.widths().size() + "\"" : "";
      row.forEach(cell -> add("td", span, cell));
      page.append("</tr>");
    }
    page.append("</table></div>\n");
  }

  private void add(String name, String span, Cell cell) {
    String attributes = classOf(cell.style()) + span;
    if (cell.runs().isEmpty()) {
      element(name, attributes, cell.text());
      return;
    }
    page.append('<').append(name).append(attributes).append('>');
    for (Run run : cell.runs()) {
      String form =
          switch (run.kind()) {
            case UPRIGHT -> "%s";
            case ITALIC -> "<i>%s</i>";
            case SUBSCRIPT -> "<sub>%s</sub>";
            case SUPERSCRIPT -> "<sup>%s</sup>";
          };
      page.append(form.formatted(escape(run.text()).replace("\n", "<br>")));
    }
    page.append("</").append(name).append(">\n");
  }

  private String keep(Block block, int piece) {
    return breaks.keepsWithNext(block, piece) ? " data-keep" : "";
  }

  private static String classOf(Enum<?> style) {
    return " class=\"" + style.name().toLowerCase(Locale.ROOT) + "\"";
  }

  private void element(String name, String attributes, String text) {
    page.append('<').append(name).append(attributes).append('>');
    page.append(escape(text).replace("\n", "<br>"));
    page.append("</").append(name).append(">\n");
  }
}
