package org.wilco.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wilco.benchmarks.LearningCurves.Curve;

/** Learning curves as a Markdown table, and as an SVG with a small chart for each method. */
final class CurveCharts {
  private static final int COLUMNS = 6;
  private static final int WIDTH = 150;
  private static final int HEIGHT = 185;
  private static final int LEFT = 44;
  private static final int TOP = 62;
  private static final int STEP = 40;

  /** The charts show errors from none up to this percentage of the unadapted ones. */
  private static final int MOST = 125;

  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73");

  private final List<Curve> curves;
  private final List<String> corpora;
  private final StringBuilder svg = new StringBuilder();

  private CurveCharts(List<Curve> curves) {
    this.curves = curves;
    corpora = curves.stream().map(Curve::corpus).distinct().toList();
  }

  static String table(List<Curve> curves) {
    List<String> corpora = new CurveCharts(curves).corpora;
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (Curve curve : curves) {
      String label = "`" + curve.method() + "`" + (curve.otherPriors() ? ", other priors" : "");
      String cell =
          curve.errors().stream().map(e -> format("%.1f", e)).collect(Collectors.joining(" / "));
      rows.computeIfAbsent(
              label, unused -> new ArrayList<>(Collections.nCopies(corpora.size(), "")))
          .set(corpora.indexOf(curve.corpus()), cell);
    }
    StringBuilder table = new StringBuilder(row("method", corpora));
    table.append(row("---", Collections.nCopies(corpora.size(), "---")));
    rows.forEach((label, cells) -> table.append(row(label, cells)));
    return table.toString();
  }

  private static String row(String label, List<String> cells) {
    return "| " + label + " | " + String.join(" | ", cells) + " |\n";
  }

  static String plot(List<Curve> curves) {
    return new CurveCharts(curves).plot();
  }

  private String plot() {
    List<String> methods = curves.stream().map(Curve::method).distinct().skip(1).toList();
    int height = TOP + HEIGHT * ((methods.size() + COLUMNS - 1) / COLUMNS);
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='11'>",
        LEFT + COLUMNS * WIDTH, height);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    add(
        "<text x='%d' y='22' font-size='15'>Word errors as a share of the unadapted ones, by utterances enrolled</text>",
        LEFT);
    for (int i = 0; i < corpora.size(); i++) {
      legend(i, COLOURS.get(i), false, corpora.get(i));
    }
    legend(corpora.size(), "#555", true, "priors from the other corpus alone");
    for (int i = 0; i < methods.size(); i++) {
      add(
          "<g transform='translate(%d %d)'>",
          LEFT + i % COLUMNS * WIDTH, TOP + i / COLUMNS * HEIGHT);
      chart(methods.get(i), i % COLUMNS == 0);
      add("</g>");
    }
    add("</svg>");
    return svg.toString();
  }

  private void legend(int place, String colour, boolean dashed, String label) {
    int x = LEFT + 95 * place;
    line(format("%d,40 %d,40", x, x + 24), colour, dashed);
    add("<text x='%d' y='44'>%s</text>", x + 30, label);
  }

  private void chart(String method, boolean labelled) {
    add("<text y='12' font-size='13' font-weight='bold'>%s</text>", method);
    for (int share = 0; share <= MOST; share += 25) {
      add(
          "<path d='M0 %.0fh%d' stroke='%s'/>",
          y(share), 3 * STEP, share == 100 ? "#777" : "#e4e4e4");
      if (labelled) {
        add("<text x='-6' y='%.0f' text-anchor='end'>%d%%</text>", y(share) + 4, share);
      }
    }
    for (int i = 0; i < LearningCurves.ENROLLED.size(); i++) {
      add(
          "<text x='%d' y='%.0f' text-anchor='middle'>%d</text>",
          i * STEP, y(0) + 14, LearningCurves.ENROLLED.get(i));
    }
    curves.stream().filter(curve -> curve.method().equals(method)).forEach(this::draw);
  }

  /** A corpus's first curve is the unadapted one. */
  private void draw(Curve curve) {
    Curve none =
        curves.stream().filter(c -> c.corpus().equals(curve.corpus())).findFirst().orElseThrow();
    String points =
        IntStream.range(0, curve.errors().size())
            .mapToObj(
                i ->
                    format(
                        "%d,%.1f", i * STEP, y(100 * curve.errors().get(i) / none.errors().get(i))))
            .collect(Collectors.joining(" "));
    line(points, COLOURS.get(corpora.indexOf(curve.corpus())), curve.otherPriors());
  }

  private void line(String points, String colour, boolean dashed) {
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'%s/>",
        points, colour, dashed ? " stroke-dasharray='4 3'" : "");
  }

  private static double y(double share) {
    return 22 + MOST - Math.min(MOST, share);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String element, Object... values) {
    svg.append(format(element, values)).append('\n');
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
