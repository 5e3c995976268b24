package org.wilco.io.internal;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;
import org.wilco.io.InputException;

/** Reads CSV as spreadsheets save it, with whichever separator their locale has. */
public final class Spreadsheet {
  /** The cells of a row, and the line on which it begins, counted from 1. */
  public record Row(long line, List<String> cells) {}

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

  /** Whichever of comma, semicolon and tab stands on the most of the first lines. */
  private static char separator(String text) {
    List<String> lines = text.lines().limit(20).toList();
    char best = ',';
    long most = 0;
    for (char candidate : ",;\t".toCharArray()) {
      long count = lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
      if (count > most) {
        best = candidate;
        most = count;
      }
    }
    return best;
  }
}
