package dev.levelled.benchmarks.report;

import java.util.List;
import java.util.Locale;

/** The headline results as an SVG image. Each pair of bars has a scale of its own. */
final class Chart {
  private static final List<Row> ROWS =
      List.of(
          Row.of("An order's whole text", "OrderText", "levelled", "Lombok", "lombok"),
          Row.of("An INFO line on Log4j 2", "OrderLine[LOG4J]", "levelledInfo", "Stock", "stock"),
          Row.of("An INFO line on Logback", "OrderLine[LOGBACK]", "levelledInfo", "Stock", "stock"),
          Row.of("A mixed mapping workload", "MixedBenchmark", "levelled", "Dozer", "dozer"));

  private static final int MARGIN = 12;
  private static final int BAR_LEFT = 180;
  private static final int BAR_HEIGHT = 16;
  private static final int LONGEST_BAR = 300;
  private static final int ROW_HEIGHT = 46;

  private Chart() {}

  static String of(Results results) {
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="620" height="%d" font-family="sans-serif" font-size="13">
            <title>Time per call, beside the peers. Shorter is better.</title>
            <rect width="100%%" height="100%%" fill="#ffffff"/>
            """,
            MARGIN + ROWS.size() * ROW_HEIGHT));
    int top = MARGIN;
    for (Row row : ROWS) {
      double ours = results.nanos(row.ours());
      double peer = results.nanos(row.peer());
      double longest = Math.max(ours, peer);
      svg.append(text(MARGIN, top + BAR_HEIGHT / 2, row.work()));
      svg.append(bar(top, row.peerName(), peer, longest, "#a8b0b8"));
      svg.append(bar(top + BAR_HEIGHT + 2, "Levelled", ours, longest, "#1f6fd0"));
      top += ROW_HEIGHT;
    }
    return svg.append("</svg>\n").toString();
  }

  private static String bar(int top, String name, double nanos, double longest, String colour) {
    int width = (int) Math.ceil(LONGEST_BAR * nanos / longest);
    return format(
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>\n",
            BAR_LEFT, top, width, BAR_HEIGHT, colour)
        + text(BAR_LEFT + width + 6, top, name + " " + Figures.time(nanos));
  }

  private static String text(int left, int top, String text) {
    return format("<text x=\"%d\" y=\"%d\">%s</text>\n", left, top + BAR_HEIGHT - 4, text);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
