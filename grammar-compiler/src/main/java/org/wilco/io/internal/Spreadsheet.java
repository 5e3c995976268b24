package org.wilco.io.internal;

import static java.util.Comparator.comparingInt;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wilco.io.InputException;

/** Reads CSV as spreadsheets save it, with whichever separator their locale has. */
public final class Spreadsheet {
  /** The cells of a row, and the line on which it begins, counted from 1. */
  public record Row(long line, List<String> cells) {}

  private static final Pattern FIRST_SEPARATOR =
      Pattern.compile("(?:\"[^\"]*+\")*+[^,;\t]*+([,;\t])");

  private Spreadsheet() {}

  /** The rows that are neither blank nor comments. Errors call the text {@code source}. */
  public static List<Row> rows(String text, String source, int mostRows) {
    List<Row> rows = new ArrayList<>();
    try {
      for (CsvRecord row :
          CsvReader.builder()
              .fieldSeparator(separator(text))
              .commentStrategy(CommentStrategy.SKIP)
              .trimWhitespacesAroundQuotes(true)
              .allowExtraFields(true)
              .allowMissingFields(true)
              .ofCsvRecord(text)) {
        if (!String.join("", row.getFields()).isBlank() && !row.getField(0).startsWith("sep=")) {
          rows.add(new Row(row.getStartingLineNumber(), row.getFields()));
        }
        if (rows.size() > mostRows) {
          throw new InputException(source + ": is over the limit of " + mostRows + " rows");
        }
        String last = row.getField(row.getFieldCount() - 1);
        if (last.contains("\n") && text.endsWith(last)) {
          throw new InputException(
              source + ":" + row.getStartingLineNumber() + ": a quotation mark is never closed");
        }
      }
    } catch (CsvParseException e) {
      throw new InputException(source + ": is not CSV: " + e.getMessage(), e);
    }
    return rows;
  }

  /**
   * Whichever of comma, semicolon and tab comes first on the most of the first lines. Later in a
   * line the others may stand too: in a decimal number, or between the items of a cell.
   */
  private static char separator(String text) {
    List<String> firsts =
        text.lines()
            .limit(20)
            .map(FIRST_SEPARATOR::matcher)
            .filter(Matcher::lookingAt)
            .map(line -> line.group(1))
            .toList();
    return Stream.of(",", ";", "\t")
        .max(comparingInt(candidate -> Collections.frequency(firsts, candidate)))
        .orElseThrow()
        .charAt(0);
  }
}
