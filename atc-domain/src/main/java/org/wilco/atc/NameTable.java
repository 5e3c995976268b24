package org.wilco.atc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Runway;
import org.wilco.atc.command.Quantity.Stand;
import org.wilco.atc.command.Quantity.Taxiway;
import org.wilco.atc.command.Radio.Contact;
import org.wilco.io.InputException;
import org.wilco.io.internal.Spreadsheet;
import org.wilco.io.internal.Spreadsheet.Row;
import org.wilco.io.internal.Warnings;
import org.wilco.lexicon.internal.PlainText;

/** One CSV file of an airspace pack, as a spreadsheet saves it. */
enum NameTable {
  AIRLINES,
  FIXES,
  STATIONS,
  RUNWAYS,
  TAXIWAYS,
  STANDS;

  /** The most rows that a file may hold. */
  static final int MAX_ROWS = 20_000;

  /** What a column may be called, the likeliest first. */
  private static final List<String> CODE =
      List.of(
          "code icao designator ident identifier id fix station runway taxiway stand gate name airline"
              .split(" "));

  private static final List<String> SPOKEN =
      List.of("spoken", "spoken form", "spoken forms", "telephony", "callsign", "say");
  private static final Set<String> EMPTY = Set.of("", "-", "n/a", "#n/a", "na", "null");

  private static final Pattern TOTAL = Pattern.compile("(?i)(grand ?)?totals?|sum");
  private static final Pattern BETWEEN_FORMS = Pattern.compile("[|;,/\n]");
  private static final Pattern WEIGHT =
      Pattern.compile("[0-9]{0,9}\\.?[0-9]{1,20}([eE][-+]?[0-9]{1,2})?");

  /** Where the columns are, or -1; rows of data start at {@code firstRow}. */
  private record Columns(int code, int spoken, int weight, int firstRow) {}

  /** Whether a list for the whole world stands behind each pack's. */
  boolean isWorldwide() {
    return this == AIRLINES || this == STATIONS;
  }

  /** Whether it is of one airport's layout, which an area's pack lacks. */
  boolean isOfApron() {
    return this == TAXIWAYS || this == STANDS;
  }

  String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".csv";
  }

  /** The rows in order. Rows with one code become one name with all their spoken forms. */
  List<SpokenName> read(String text, String source) {
    List<Row> rows = Spreadsheet.rows(text, source, MAX_ROWS);
    Columns columns = columns(rows);
    Map<String, SpokenName> names = new LinkedHashMap<>();
    for (Row row : rows.subList(columns.firstRow(), rows.size())) {
      try {
        if (!isHeader(row)) {
          SpokenName name = name(row, columns, source);
          if (isTotal(name, names.values())) {
            Warnings.give(source, (int) row.line(), "this row is a total, and is passed over");
          } else {
            names.merge(name.code(), name, NameTable::merge);
          }
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(source + ":" + row.line() + ": " + e.getMessage(), e);
      }
    }
    return List.copyOf(names.values());
  }

  /** TOTAL could be a fix, but hardly one that weighs as much as all before it. */
  private static boolean isTotal(SpokenName name, Collection<SpokenName> before) {
    return TOTAL.matcher(name.code()).matches()
        && before.size() > 1
        && Math.abs(before.stream().mapToDouble(SpokenName::weight).sum() / name.weight() - 1)
            < 1e-3;
  }

  private static SpokenName merge(SpokenName first, SpokenName second) {
    List<String> spoken =
        Stream.concat(first.spoken().stream(), second.spoken().stream()).distinct().toList();
    return new SpokenName(first.code(), spoken, Math.max(first.weight(), second.weight()));
  }

  /** Finds the header, passing over a title. With none, the columns are code, spoken and weight. */
  private static Columns columns(List<Row> rows) {
    for (int i = 0; i < Math.min(rows.size(), 6); i++) {
      List<String> titles = rows.get(i).cells().stream().map(PlainText::words).toList();
      int code = column(titles, CODE);
      if (code >= 0) {
        int spoken = column(titles, SPOKEN);
        int name = titles.indexOf("name");
        return new Columns(
            code, spoken < 0 && name != code ? name : spoken, titles.indexOf("weight"), i + 1);
      }
    }
    return new Columns(0, 1, 2, 0);
  }

  private static int column(List<String> titles, List<String> names) {
    return names.stream().mapToInt(titles::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }

  /** A header stands again where two files were joined. */
  private static boolean isHeader(Row row) {
    return row.cells().stream().anyMatch(cell -> cell.strip().equalsIgnoreCase("code"));
  }

  private SpokenName name(Row row, Columns columns, String source) {
    List<String> spoken = new ArrayList<>();
    for (String form : BETWEEN_FORMS.split(cell(row, columns.spoken()), -1)) {
      String words = PlainText.words(form);
      if (!words.isEmpty()) {
        spoken.add(words);
      } else if (form.chars().anyMatch(Character::isLetter)) {
        String doubt = "\"" + form.strip() + "\" is left out; write it in Latin letters";
        Warnings.give(source, (int) row.line(), doubt);
      }
    }
    return new SpokenName(
        code(cell(row, columns.code())), spoken, weight(cell(row, columns.weight())));
  }

  private static String cell(Row row, int column) {
    String cell = column < 0 || column >= row.cells().size() ? "" : row.cells().get(column).strip();
    return EMPTY.contains(cell.toLowerCase(Locale.ROOT)) ? "" : cell;
  }

  private String code(String cell) {
    if (cell.isEmpty()) {
      throw new IllegalArgumentException("the row has no code");
    }
    String code = PlainText.unaccented(cell).toUpperCase(Locale.ROOT).replace(" ", "");
    return switch (this) {
      case AIRLINES -> {
        if (code.length() < 3
            || code.length() > 8
            || !code.chars().allMatch(NameTable::isCapital)) {
          throw new IllegalArgumentException(
              "an airline's code is 3 to 8 letters, such as DAL, not \"" + cell + "\"");
        }
        yield code;
      }
      case FIXES -> new Fix(code).name();
      case TAXIWAYS -> new Taxiway(code).name();
      case STANDS -> new Stand(code).name();
      case STATIONS -> String.valueOf(new Contact(null, cell).station());
      // A spreadsheet drops the leading zero of runway 04.
      case RUNWAYS -> new Runway(code.matches("[1-9][LRC]?") ? "0" + code : code).name();
    };
  }

  private static boolean isCapital(int c) {
    return c >= 'A' && c <= 'Z';
  }

  private static double weight(String cell) {
    if (cell.isEmpty()) {
      return 1;
    }
    String number = cell.replace(',', '.');
    double weight = WEIGHT.matcher(number).matches() ? Double.parseDouble(number) : 0;
    if (weight < 1e-9 || weight > 1e9) {
      throw new IllegalArgumentException(
          "a weight is a number from 1e-9 to 1e9, not \"" + cell + "\"");
    }
    return weight;
  }
}
