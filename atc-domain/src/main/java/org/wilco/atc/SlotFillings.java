package org.wilco.atc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.wilco.atc.Traffic.Aircraft;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Runway;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Phrase;
import org.wilco.lexicon.internal.PlainText;

/** The fillings of the ATC grammar's slots, from an airspace and from traffic. */
final class SlotFillings {
  static final Set<String> NAMES =
      Set.of("airline", "station", "runway", "fix", "aircraft", "airline_on_frequency");

  /** The share of the airspace's own fixes, when the traffic lists some. */
  private static final double UNLISTED_FIXES = 0.1;

  /** Fewer fixes than this may be an addition to the pack's. */
  private static final int FEWEST_OF_A_REGION = 5;

  /** What follows the name in a procedure's code, such as CAMRN4 or ARTIP2A. */
  private static final Pattern PROCEDURE_NUMBER = Pattern.compile("(?<=^[A-Z]{3,9})[1-9][A-Z]?$");

  private final List<Phrase> phrases = new ArrayList<>();

  private SlotFillings() {}

  static Map<String, Grammar> of(Airspace airspace) {
    SlotFillings airlines = new SlotFillings();
    for (SpokenName name : airspace.names(NameTable.AIRLINES)) {
      airlines.add(Telephony.airline(name.code(), airspace), "+" + name.code(), name.weight());
    }
    SlotFillings stations = new SlotFillings();
    for (SpokenName name : airspace.names(NameTable.STATIONS)) {
      List<String> forms =
          name.spoken().isEmpty() ? List.of(PlainText.words(name.code())) : name.spoken();
      stations.add(forms, "station=" + name.code().toLowerCase(Locale.ROOT), name.weight());
    }
    SlotFillings runways = new SlotFillings();
    for (SpokenName name : airspace.names(NameTable.RUNWAYS)) {
      String number = new Runway(name.code()).phrase().substring("runway ".length());
      Set<String> forms = new LinkedHashSet<>(name.spoken());
      forms.addAll(List.of(number, number.replaceFirst("^zero ", "")));
      runways.add(forms, "+" + name.code(), name.weight());
    }
    return Map.of(
        "airline", airlines.grammar(),
        "station", stations.grammar(),
        "runway", runways.grammar(),
        "taxiway", designators(airspace, NameTable.TAXIWAYS),
        "stand", designators(airspace, NameTable.STANDS),
        "fix", fixes(airspace, List.of()));
  }

  private static Grammar designators(Airspace airspace, NameTable table) {
    SlotFillings slot = new SlotFillings();
    for (SpokenName name : airspace.names(table)) {
      Set<String> forms = new LinkedHashSet<>(name.spoken());
      forms.addAll(Telephony.designator(name.code()));
      slot.add(forms, "+" + name.code(), name.weight());
    }
    return slot.grammar();
  }

  /** The slots that differ between two traffic lists. */
  static Map<String, Grammar> changed(Airspace airspace, Traffic before, Traffic now) {
    Map<String, Grammar> slots = new HashMap<>();
    if (!now.fixes().equals(before.fixes())) {
      slots.put("fix", fixes(airspace, now.fixes()));
    }
    List<Aircraft> aircraft = names(now);
    if (!aircraft.equals(names(before))) {
      slots.put("aircraft", aircraft(airspace, aircraft));
      slots.put("airline_on_frequency", airlines(airspace, aircraft));
    }
    return slots;
  }

  /** The aircraft without their state, which no slot depends on. */
  private static List<Aircraft> names(Traffic traffic) {
    List<Aircraft> aircraft = traffic.aircraft();
    return aircraft == null
        ? List.of()
        : aircraft.stream()
            .map(one -> new Aircraft(one.callsign(), one.spoken(), null, null, null))
            .toList();
  }

  private static Grammar aircraft(Airspace airspace, List<Aircraft> aircraft) {
    SlotFillings slot = new SlotFillings();
    for (Aircraft one : aircraft) {
      Set<String> forms = new LinkedHashSet<>(Telephony.callsign(one.callsign(), airspace));
      if (one.spoken() != null) {
        forms.addAll(Telephony.spoken(one.spoken(), one.callsign()));
      }
      slot.add(forms, "+" + one.callsign(), 1);
    }
    return slot.grammar();
  }

  private static Grammar airlines(Airspace airspace, List<Aircraft> aircraft) {
    SlotFillings slot = new SlotFillings();
    aircraft.stream()
        .map(one -> one.callsign().airline())
        .filter(code -> !code.isEmpty())
        .distinct()
        .forEach(code -> slot.add(Telephony.airline(code, airspace), "+" + code, 1));
    return slot.grammar();
  }

  private static Grammar fixes(Airspace airspace, List<Fix> listed) {
    Set<String> names = new LinkedHashSet<>();
    for (Fix fix : listed) {
      names.add(fix.name());
      names.add(PROCEDURE_NUMBER.matcher(fix.name()).replaceFirst(""));
    }
    SlotFillings slot = new SlotFillings();
    Collection<SpokenName> own = airspace.names(NameTable.FIXES);
    double total = own.stream().mapToDouble(SpokenName::weight).sum();
    for (SpokenName name : isElsewhere(own, names) ? List.<SpokenName>of() : own) {
      slot.add(
          fix(name.code(), airspace), "+" + name.code(), UNLISTED_FIXES * name.weight() / total);
    }
    for (String name : names) {
      slot.add(fix(name, airspace), "+" + name, 1.0 / names.size());
    }
    return slot.grammar();
  }

  /** Whether the traffic's fixes are of another region than the pack's. A few may share a name. */
  private static boolean isElsewhere(Collection<SpokenName> own, Set<String> listed) {
    long shared = own.stream().map(SpokenName::code).filter(listed::contains).count();
    return listed.size() >= FEWEST_OF_A_REGION && 10 * shared < Math.min(own.size(), listed.size());
  }

  /** The grammar spells short names itself, so a name of five letters is only said as a word. */
  private static List<String> fix(String code, Airspace airspace) {
    List<String> known = airspace.forms(NameTable.FIXES, code);
    if (!known.isEmpty()) {
      return known;
    }
    boolean isWord = code.length() > 3 && code.chars().allMatch(Character::isLetter);
    return isWord ? List.of(code.toLowerCase(Locale.ROOT)) : Telephony.code(code);
  }

  /** The first form of a name is the likeliest. */
  private void add(Collection<String> forms, String tag, double weight) {
    double share = 1;
    for (String form : forms) {
      if (!form.isBlank()) {
        phrases.add(new Phrase(List.of(form), List.of(tag), share * weight));
        share = 0.5;
      }
    }
  }

  private Grammar grammar() {
    return Grammar.ofPhrases(phrases);
  }
}
