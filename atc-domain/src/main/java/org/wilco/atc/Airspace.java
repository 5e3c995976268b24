package org.wilco.atc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Spoken;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;
import org.wilco.io.internal.Resources;

/**
 * The names in use in one region: airlines, fixes, stations, runways, taxiways and stands. A pack
 * is a folder of CSV files, each optional. The world's airlines and stations are known in every
 * airspace, and its own are likelier.
 */
public final class Airspace {
  private static final List<String> PACKS = List.of("new-york", "alps");

  /** The pack that has an airport's taxiways and stands. */
  private static final String WITH_APRON = "new-york";

  private static final Pattern PROCEDURE = Pattern.compile("([A-Z]{3,})([1-9][A-Z]?)");

  /** The share of mentions that go to names which the pack does not list. */
  private static final double VISITORS = 0.05;

  private final Map<NameTable, Map<String, SpokenName>> tables = new EnumMap<>(NameTable.class);

  private Airspace(Function<NameTable, List<SpokenName>> pack) {
    for (NameTable table : NameTable.values()) {
      List<SpokenName> own = pack.apply(table);
      Map<String, SpokenName> byCode = new LinkedHashMap<>();
      for (SpokenName name : table.isWorldwide() ? withTheWorld(table, own) : own) {
        byCode.put(name.code(), name);
      }
      tables.put(table, byCode);
    }
  }

  /** The {@code new-york} pack. */
  public static Airspace standard() {
    return named(PACKS.get(0));
  }

  /** A shipped pack, {@code new-york} or {@code alps}, or else the pack in a folder. */
  public static Airspace named(String nameOrFolder) {
    String name = nameOrFolder.toLowerCase(Locale.ROOT);
    if (PACKS.contains(name)) {
      return new Airspace(
          table ->
              table.isOfApron() && !name.equals(WITH_APRON)
                  ? List.of()
                  : shipped(table, name + "/"));
    }
    try {
      return read(Path.of(nameOrFolder));
    } catch (InvalidPathException e) {
      throw new InputException(nameOrFolder + ": " + e.getReason(), e);
    }
  }

  public static Airspace read(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder + ": no such airspace; name a folder, or one of " + String.join(", ", PACKS));
    }
    Map<NameTable, List<SpokenName>> found = new EnumMap<>(NameTable.class);
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        for (NameTable table : NameTable.values()) {
          if (table.fileName().equalsIgnoreCase(String.valueOf(file.getFileName()))) {
            found.put(table, table.read(TextFile.read(file), file.toString()));
          }
        }
      }
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
    if (found.isEmpty()) {
      throw new InputException(
          folder
              + ": holds none of airlines.csv, fixes.csv, stations.csv, runways.csv, taxiways.csv and stands.csv");
    }
    return new Airspace(table -> found.getOrDefault(table, List.of()));
  }

  private static List<SpokenName> shipped(NameTable table, String folder) {
    String file = "lexicons/" + folder + table.fileName();
    return table.read(Resources.text(Airspace.class, file), file);
  }

  /** Adds the world's names. Where both use a spoken form, the pack's meaning holds. */
  private static List<SpokenName> withTheWorld(NameTable table, List<SpokenName> own) {
    Map<String, SpokenName> world = new LinkedHashMap<>();
    shipped(table, "").forEach(name -> world.put(name.code(), name));
    Set<String> taken = new HashSet<>();
    own.forEach(name -> taken.addAll(name.spoken()));
    List<SpokenName> all = new ArrayList<>();
    double total = 0;
    for (SpokenName name : own) {
      all.add(withForms(name, world.remove(name.code()), taken, name.weight()));
      total += name.weight();
    }
    double weight = own.isEmpty() ? 1 : VISITORS * total / world.size();
    for (SpokenName name : world.values()) {
      all.add(withForms(new SpokenName(name.code(), List.of(), 1), name, taken, weight));
    }
    return all;
  }

  private static SpokenName withForms(
      SpokenName own, @Nullable SpokenName world, Set<String> taken, double weight) {
    List<String> spoken = new ArrayList<>(own.spoken());
    if (world != null) {
      world.spoken().stream().filter(form -> !taken.contains(form)).forEach(spoken::add);
    }
    return new SpokenName(own.code(), spoken, weight);
  }

  /** A callsign as a pilot says it: "delta four one three zero". What is unknown is spelt. */
  public String spoken(Callsign callsign) {
    List<String> telephony = forms(NameTable.AIRLINES, callsign.airline());
    return telephony.isEmpty()
        ? Spoken.spell(callsign.code())
        : telephony.get(0) + " " + Spoken.spell(callsign.number());
  }

  /**
   * A fix as a pilot says it: by its name, as a word, or spelt if it is short or has digits. A
   * procedure, such as {@code LENDY6}, is its fix and then its number.
   */
  public String spoken(Fix fix) {
    List<String> forms = forms(NameTable.FIXES, fix.name());
    if (!forms.isEmpty()) {
      return forms.get(0);
    }
    Matcher procedure = PROCEDURE.matcher(fix.name());
    if (procedure.matches()) {
      return spoken(new Fix(procedure.group(1))) + " " + Spoken.spell(procedure.group(2));
    }
    boolean isWord = fix.name().length() > 3 && fix.name().chars().allMatch(Character::isLetter);
    return isWord ? fix.name().toLowerCase(Locale.ROOT) : Spoken.spell(fix.name());
  }

  /** The spoken forms that the pack gives for a code; empty if it gives none. */
  List<String> forms(NameTable table, String code) {
    SpokenName name = tables.getOrDefault(table, Map.of()).get(code);
    return name == null ? List.of() : name.spoken();
  }

  Collection<SpokenName> names(NameTable table) {
    return tables.getOrDefault(table, Map.of()).values();
  }
}
