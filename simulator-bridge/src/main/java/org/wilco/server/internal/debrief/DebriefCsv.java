package org.wilco.server.internal.debrief;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wilco.server.internal.debrief.Debrief.TraineeReport;

/** A debrief for a spreadsheet. */
public final class DebriefCsv {
  /** Without it, Excel reads UTF-8 in the machine's own code page. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /**
   * Where an apostrophe must keep a spreadsheet from taking text for a formula, a number, a truth
   * value or a date. One that splits at semicolons or tabs could start a cell after any of those.
   */
  private static final Pattern MISTAKABLE =
      Pattern.compile(
          "(?i)^(?=[^\\p{L}“]|(true|false)$"
              + "|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-\\s./]*\\d)"
              + "|(?<=[;\\t\\r\\n])(?=[\\s\"]*[-=+@])");

  private DebriefCsv() {}

  public static String timeline(Debrief debrief) {
    return table(
        "seconds,kind,speaker,trainee,text,remark",
        debrief.timeline().stream()
            .map(
                one ->
                    List.of(
                        one.at(),
                        one.kind(),
                        one.speaker(),
                        one.trainee(),
                        one.text(),
                        one.remark())));
  }

  public static String trainees(Debrief debrief) {
    return table(
        "trainee,seconds at position,seconds on frequency,transmissions,refused,dropped,"
            + "losses of separation,readback errors corrected,readback errors missed,"
            + "not standard",
        debrief.trainees().stream()
            .map(
                one ->
                    List.of(
                        one.name(),
                        one.secondsAtPosition(),
                        one.secondsOnFrequency(),
                        one.transmissions(),
                        one.refused(),
                        one.dropped(),
                        one.losses().size(),
                        errors(one, "corrected"),
                        errors(one, "missed"),
                        one.nonstandard().size())));
  }

  private static long errors(TraineeReport trainee, String outcome) {
    return trainee.readbackErrors().stream().filter(one -> one.outcome().equals(outcome)).count();
  }

  private static String table(String heading, Stream<List<Object>> rows) {
    StringWriter text = new StringWriter().append(BYTE_ORDER_MARK);
    try (CsvWriter csv = CsvWriter.builder().quoteStrategy(QuoteStrategies.NON_EMPTY).build(text)) {
      csv.writeRecord(heading.split(","));
      rows.forEach(row -> csv.writeRecord(row.stream().map(DebriefCsv::cell).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String cell(Object value) {
    return value instanceof String text
        ? MISTAKABLE.matcher(text).replaceAll("'")
        : value.toString();
  }
}
