package org.wilco.grammar.internal.workbench;

import static org.wilco.grammar.internal.workbench.Markup.escaped;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wilco.grammar.Verdict;

/** A validation in the XML that CI servers read from JUnit. */
public final class JunitReport {
  private JunitReport() {}

  /** {@code failure} says why a line fails, if it does. */
  public static String of(
      String name, List<Verdict> verdicts, Function<Verdict, Optional<String>> failure) {
    String suite = escaped(name);
    long failures = verdicts.stream().filter(verdict -> failure.apply(verdict).isPresent()).count();
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuite name=\"").append(suite).append("\" tests=\"").append(verdicts.size());
    xml.append("\" failures=\"").append(failures).append("\" errors=\"0\" skipped=\"0\">\n");
    for (Verdict verdict : verdicts) {
      xml.append("  <testcase classname=\"").append(suite).append("\" name=\"line ");
      xml.append(verdict.line()).append(": ").append(escaped(verdict.sentence()));
      Optional<String> why = failure.apply(verdict);
      if (why.isEmpty()) {
        xml.append("\"/>\n");
        continue;
      }
      xml.append("\">\n    <failure message=\"").append(escaped(why.get())).append("\">");
      if (verdict.nearest() != null) {
        xml.append("nearest: ").append(escaped(verdict.nearest()));
      }
      xml.append("</failure>\n  </testcase>\n");
    }
    return xml.append("</testsuite>\n").toString();
  }
}
