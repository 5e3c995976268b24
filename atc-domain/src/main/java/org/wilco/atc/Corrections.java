package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Mood;
import org.wilco.atc.TaggedPhrase.Value;

/** Applies "correction" and "disregard" to what was said to one aircraft. */
final class Corrections {
  /** What the next phrase does to the earlier ones. */
  private enum Pending {
    NOTHING,
    /** After "correction": it replaces one. */
    REPLACE,
    /** After "sorry": it replaces one of its own kind, and is otherwise unclear. */
    PERHAPS_REPLACE,
    /** After "no" or "negative", which may as well deny it: it must say an order anew. */
    DENY_OR_REPLACE,
    /** After a corrected start condition: the command that waits for it may be said anew. */
    RESTATE,
    /** After a corrected callsign: a command starts the clearance anew. */
    RESTART,
    /** After "disregard": a callsign replaces the earlier one. */
    READDRESS
  }

  private static final String BROKEN_OFF = "an instruction or a callsign breaks off";

  private final List<TaggedPhrase> kept = new ArrayList<>();
  private Pending pending = Pending.NOTHING;

  /** The instructions of this transmission that the last "disregard" took back. */
  private List<TaggedPhrase> disregarded = List.of();

  private Corrections() {}

  /** The phrases that still stand in the end. */
  static List<TaggedPhrase> apply(List<TaggedPhrase> phrases) {
    Corrections corrections = new Corrections();
    phrases.forEach(corrections::take);
    if (corrections.last(phrase -> phrase.kind() == Kind.UNFINISHED) >= 0) {
      throw new Refusal(BROKEN_OFF);
    } else if (corrections.isCorrecting() && corrections.hasInstruction()) {
      throw new Refusal("the correction was not finished");
    }
    return corrections.kept;
  }

  private void take(TaggedPhrase phrase) {
    if (phrase.kind() == Kind.CORRECTION) {
      pending =
          switch (phrase.name()) {
            case "" -> Pending.REPLACE;
            case "denial" -> Pending.DENY_OR_REPLACE;
            default -> Pending.PERHAPS_REPLACE;
          };
    } else if (phrase.isCommand("NEGATIVE") && hasInstruction()) {
      pending = Pending.DENY_OR_REPLACE;
    } else if (phrase.kind() == Kind.DISREGARD) {
      disregard(phrase);
    } else if (phrase.isFiller()) {
      kept.add(phrase);
    } else if (isCorrecting()) {
      correct(phrase);
    } else if (pending == Pending.RESTATE && phrase.isOrder()) {
      restate(phrase);
    } else if (beginsAgain(phrase)) {
      pending = Pending.PERHAPS_REPLACE;
      correct(withSideOfBrokenTurn(phrase));
    } else {
      if (pending == Pending.RESTART) {
        kept.removeIf(earlier -> earlier.kind() != Kind.CALLSIGN);
      } else if (pending == Pending.READDRESS && phrase.kind() == Kind.CALLSIGN) {
        kept.clear();
      } else if (pending == Pending.READDRESS && mayBeDisregarded(phrase)) {
        throw new Refusal("\"disregard\" may take back what follows it");
      }
      kept.add(phrase);
      pending = Pending.NOTHING;
    }
  }

  /** Whether a phrase takes up one that was broken off just before it, with no "correction". */
  private boolean beginsAgain(TaggedPhrase phrase) {
    int at = last(earlier -> !earlier.isFiller());
    if (at < 0 || kept.get(at).kind() != Kind.UNFINISHED) {
      return false;
    }
    TaggedPhrase broken = kept.get(at);
    // "Descend not below two thousand" is one phrase, and more than its limit.
    boolean goesOn =
        phrase.isCommand("MAINTAIN") && (phrase.has("OR_LESS") || phrase.has("OR_GREATER"));
    // A letter may as well be the first of the registration that follows.
    boolean mayJoin = broken.has("LETTER") && phrase.has("SPELT");
    if (broken.name().isEmpty()
        ? mayJoin || phrase.kind() != Kind.CALLSIGN
        : goesOn || !broken.isAkin(phrase.asCommand())) {
      throw new Refusal(BROKEN_OFF);
    }
    return true;
  }

  /** "Turn right, ah, proceed direct DIXIE" is still a right turn. */
  private TaggedPhrase withSideOfBrokenTurn(TaggedPhrase phrase) {
    TaggedPhrase broken = kept.get(last(earlier -> !earlier.isFiller()));
    boolean takesSide = List.of("HEADING", "DIRECT_TO", "OWN_NAVIGATION").contains(phrase.name());
    return takesSide && !phrase.hasSide() && phrase.kind() == Kind.COMMAND
        ? phrase.plus(broken.with(List.of(), broken.qualifiers(), broken.span()))
        : phrase;
  }

  private boolean isCorrecting() {
    return pending == Pending.REPLACE
        || pending == Pending.PERHAPS_REPLACE
        || pending == Pending.DENY_OR_REPLACE;
  }

  private boolean hasInstruction() {
    return last(Corrections::isInstruction) >= 0;
  }

  private static boolean isInstruction(TaggedPhrase phrase) {
    return !phrase.isFiller()
        && phrase.kind() != Kind.CALLSIGN
        && !List.of("RADAR_CONTACT", "AFFIRM", "NEGATIVE", "DISREGARD").contains(phrase.name());
  }

  private void disregard(TaggedPhrase phrase) {
    disregarded = kept.stream().filter(Corrections::isInstruction).toList();
    kept.removeIf(earlier -> earlier.kind() != Kind.CALLSIGN);
    if (disregarded.isEmpty()) {
      kept.add(phrase.as(Kind.COMMAND, "DISREGARD"));
    }
    pending = Pending.READDRESS;
  }

  /** "Disregard heading two seven zero" gives that heading only in the place of another. */
  private boolean mayBeDisregarded(TaggedPhrase phrase) {
    return phrase.isBare()
        && (disregarded.isEmpty()
            || disregarded.stream().anyMatch(old -> old.values().equals(phrase.values())));
  }

  private void correct(TaggedPhrase phrase) {
    if (pending == Pending.DENY_OR_REPLACE && !cannotBeDenied(phrase)) {
      throw new Refusal(
          "\"no\" or \"negative\" may deny what follows it, or correct what went before");
    }
    boolean sure = pending == Pending.REPLACE;
    pending = Pending.NOTHING;
    switch (phrase.kind()) {
      case CALLSIGN -> correctCallsign(phrase, sure);
      case VALUE -> correctValue(phrase);
      case CONDITION -> correctCondition(phrase);
      default -> correctCommand(phrase, sure);
    }
    if (phrase.kind() != Kind.UNFINISHED) {
      kept.removeIf(earlier -> earlier.kind() == Kind.UNFINISHED);
    }
  }

  /** After "no", only digits alone or the same verb with a new number plainly correct. */
  private boolean cannotBeDenied(TaggedPhrase phrase) {
    int at = last(earlier -> !earlier.isFiller());
    TaggedPhrase old = at < 0 ? null : kept.get(at);
    if (old == null || !isInstruction(old)) {
      return phrase.kind() == Kind.COMMAND
          ? !phrase.isOrder() && !phrase.isCommand("RADAR_CONTACT")
          : old == null && phrase.kind() == Kind.CALLSIGN;
    } else if (phrase.kind() == Kind.VALUE) {
      return old.kind() == Kind.COMMAND && phrase.value().unit().isEmpty();
    }
    boolean hasOneNumber = phrase.values().size() == 1 && phrase.value().text().matches("[0-9]+");
    return old.isCommand(phrase.name()) && !phrase.isBare() && hasOneNumber;
  }

  private void correctCallsign(TaggedPhrase phrase, boolean sure) {
    boolean brokenOff = kept.removeIf(earlier -> earlier.kind() == Kind.UNFINISHED);
    boolean replaced =
        (sure || !brokenOff) && kept.removeIf(earlier -> earlier.kind() == Kind.CALLSIGN);
    if (hasInstruction() && replaced && !sure) {
      throw Refusal.unclearCorrection();
    }
    kept.add(phrase);
    pending = Pending.RESTART;
  }

  private void correctCondition(TaggedPhrase phrase) {
    if (last(TaggedPhrase::isOrder) >= 0 && !Commands.condition(phrase).kind().isEnd()) {
      pending = Pending.RESTATE;
    }
    replace(last(earlier -> earlier.kind() == Kind.CONDITION), phrase);
  }

  /** "Descend five thousand, correction, after DIXIE descend four thousand" is one descent. */
  private void restate(TaggedPhrase order) {
    pending = Pending.NOTHING;
    int old = last(earlier -> earlier.isOrder() && earlier.asCommand().isAkin(order.asCommand()));
    int latest = last(Corrections::isInstruction);
    boolean mayLeadIn = kept.get(latest).kind() == Kind.CONDITION;
    if (old < 0 && mayLeadIn) {
      throw Refusal.unclearCorrection();
    } else if (old >= 0 && mayLeadIn) {
      kept.remove(old);
      kept.add(order);
    } else {
      replace(old, order);
    }
  }

  private void correctCommand(TaggedPhrase phrase, boolean sure) {
    int latest = last(Corrections::isInstruction);
    boolean brokenOff = latest >= 0 && kept.get(latest).kind() == Kind.UNFINISHED;
    int at = last(earlier -> isInstruction(earlier) && earlier.asCommand().isAkin(phrase));
    if (brokenOff || at < 0) {
      if (latest >= 0 && !brokenOff) {
        TaggedPhrase old = kept.get(latest);
        if (phrase.isBare()
            && phrase.hasUnit("kt")
            && old.isCommand("CROSS")
            && old.hasUnit("kt")) {
          correctValue(phrase);
          return;
        } else if (!sure || old.kind() == Kind.CONDITION || (phrase.isBare() && !old.isOrder())) {
          throw Refusal.unclearCorrection();
        }
      }
      at = latest;
    }
    if (at >= 0 && phrase.mood() == Mood.VERBLESS && keepsItsVerb(kept.get(at), phrase)) {
      TaggedPhrase old = kept.get(at);
      List<String> qualifiers =
          phrase.qualifiers().isEmpty() ? old.qualifiers() : phrase.qualifiers();
      kept.set(at, finished(old).with(phrase.values(), qualifiers, phrase.span()));
      return;
    } else if (isOnlySpokenAbout(at) && phrase.isOrder() && !phrase.isBare()) {
      throw Refusal.unclearCorrection();
    }
    replace(at, phrase);
    if (at > 0 && kept.get(at - 1).isCommand("OWN_NAVIGATION") && !phrase.isCommand("DIRECT_TO")) {
      kept.remove(at - 1);
    }
  }

  /** After "expect flight level two four zero", a verb may or may not take back the "expect". */
  private boolean isOnlySpokenAbout(int at) {
    return at > 0 && kept.get(at - 1).kind() == Kind.ABOUT && kept.get(at).isBare();
  }

  /** "Reduce speed two one zero, correction, two two zero knots" is still a reduction. */
  private static boolean keepsItsVerb(TaggedPhrase old, TaggedPhrase correction) {
    return old.name().equals(correction.name())
        || (old.name().equals("REDUCE") && correction.name().equals("SPEED"))
        || (old.name().equals("INCREASE") && correction.name().equals("SPEED"));
  }

  private static TaggedPhrase finished(TaggedPhrase phrase) {
    return phrase.kind() == Kind.UNFINISHED ? phrase.as(Kind.COMMAND, phrase.name()) : phrase;
  }

  private void correctValue(TaggedPhrase phrase) {
    Value value = phrase.value();
    int at =
        phrase.isDigits()
            ? last(Corrections::mayHaveNumber)
            : last(earlier -> isInstruction(earlier) && Amendment.fits(earlier, phrase));
    if (at < 0 && !hasInstruction()) {
      kept.add(value.unit().isEmpty() ? phrase.as(Kind.CALLSIGN, "short") : phrase);
      return;
    }
    if (at < 0 || kept.get(at).isFiller() || finished(kept.get(at)).isCommand("")) {
      throw Refusal.unclearCorrection();
    }
    kept.set(at, Amendment.of(finished(kept.get(at)), phrase));
  }

  /** The wind and another aircraft's description have numbers of their own to correct. */
  private static boolean mayHaveNumber(TaggedPhrase phrase) {
    return !phrase.isFiller() || phrase.isRemark("numbers") || phrase.isRemark("aircraft");
  }

  private void replace(int at, TaggedPhrase phrase) {
    if (at < 0) {
      kept.add(phrase);
    } else {
      kept.set(at, phrase);
    }
  }

  private int last(Predicate<TaggedPhrase> test) {
    int at = kept.size() - 1;
    while (at >= 0 && !test.test(kept.get(at))) {
      at--;
    }
    return at;
  }
}
