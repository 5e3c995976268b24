package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Mood;

/**
 * Makes an advisory of each command that is only spoken about: expected, asked for or denied. Where
 * the words leave that in doubt, it refuses.
 */
final class Topics {
  private final List<TaggedPhrase> phrases;
  private final List<String> words;

  private Topics(List<TaggedPhrase> phrases, List<String> words) {
    this.phrases = new ArrayList<>(phrases);
    this.words = words;
  }

  static List<TaggedPhrase> mark(List<TaggedPhrase> phrases, List<String> words) {
    Topics topics = new Topics(phrases, words);
    for (int at = 0; at < topics.phrases.size(); at++) {
      if (topics.phrases.get(at).kind() == Kind.ABOUT) {
        topics.lead(at);
      }
    }
    for (int at = 0; at < topics.phrases.size(); at++) {
      TaggedPhrase phrase = topics.phrases.get(at);
      if (phrase.kind() == Kind.AFTERWORD) {
        topics.afterword(at);
      } else if (phrase.kind() == Kind.COMMAND && phrase.topic() == null) {
        topics.answer(at);
      }
    }
    return topics.phrases;
  }

  /** "Expect", "confirm", "can you" and "unable" speak about what follows them. */
  private void lead(int at) {
    TaggedPhrase lead = phrases.get(at);
    int topic = nextMeaningful(at);
    boolean isAt = topic < phrases.size() && phrases.get(topic).isCondition("AT");
    if (isAt && (lead.name().equals("INFORMATION") || !hasOrder())) {
      // "I show you at five thousand" names a level, and no time to do something.
      phrases.set(topic, phrases.get(topic).as(Kind.VALUE, ""));
    }
    if (lead.mood() == Mood.STATED && !(isTopic(topic) && phrases.get(topic).isOrder())) {
      phrases.set(at, lead.as(Kind.IDLE, "is"));
    } else if (lead.name().equals("UNABLE") && !deniesOnly(at, topic)) {
      phrases.set(at, lead.as(Kind.COMMAND, lead.name()));
      if (hasOrder()) {
        throw unclear(lead, "denies the instruction or something else");
      }
    } else if (isTopic(topic)) {
      if (lead.name().equals("CONFIRM")
          && Neighbours.heard(phrases, at).follows(TaggedPhrase::steersWithNoVerb)) {
        throw unclear(lead, "asks about what went before or what follows");
      }
      passOver(at);
      for (int next = topic; next >= 0; ) {
        TaggedPhrase spoken = phrases.get(next);
        phrases.set(next, lead.about(spoken));
        next = restOfTopic(lead, spoken, next);
      }
    } else if (lead.name().equals("CONFIRM") && isAlone(at)) {
      phrases.set(at, lead.as(Kind.COMMAND, lead.name()));
    } else if (lead.name().equals("CONFIRM") && topic == phrases.size() && hasOrder()) {
      phrases.set(at, lead.as(Kind.AFTERWORD, lead.name()));
    } else {
      throw new Refusal("it is not clear what is asked or to be expected");
    }
  }

  /** The next phrase that {@code lead} speaks about, after {@code topic} at {@code at}; or -1. */
  private int restOfTopic(TaggedPhrase lead, TaggedPhrase topic, int at) {
    int next = nextMeaningful(at);
    if (isTopic(next) && continues(topic, at, next)) {
      return next;
    }
    while (next < phrases.size() && phrases.get(next).kind() == Kind.CONDITION) {
      next = nextMeaningful(next);
    }
    if (!isTopic(next)) {
      return -1;
    }
    TaggedPhrase order = phrases.get(next);
    boolean shapes = Compounds.shapes(topic.asCommand(), order);
    if (shapes && lead.name().equals("REQUEST")) {
      return next;
    } else if (shapes || order.steersWithNoVerb() || mayGoOn(lead, topic, order)) {
      throw unclear(order, "is only spoken about, or ordered");
    }
    return -1;
  }

  /** A clearance that is quoted with its verb may have a second part, and a runway its use. */
  private static boolean mayGoOn(TaggedPhrase lead, TaggedPhrase topic, TaggedPhrase order) {
    if (topic.kind() == Kind.VALUE && topic.hasUnit("runway")) {
      return !order.hasUnit("runway") && order.name().matches("CLEARED_.*|LINE_UP");
    }
    return lead.name().equals("CONFIRM") && topic.steers() && !topic.isBare() && order.steers();
  }

  /** "Unable" plainly denies only what has no verb, and only an order in its place may follow. */
  private boolean deniesOnly(int at, int topic) {
    if (!isTopic(topic) || !phrases.get(topic).isBare()) {
      return false;
    }
    return phrases.subList(0, at).stream().noneMatch(TaggedPhrase::isOrder)
        && onlyReplaced(phrases.get(topic), topic);
  }

  /** Whether every order after {@code at} has a verb, and takes the place of what was denied. */
  private boolean onlyReplaced(TaggedPhrase denied, int at) {
    return phrases.subList(at + 1, phrases.size()).stream()
        .allMatch(
            other -> !other.isOrder() || (!other.isBare() && other.isAkin(denied.asCommand())));
  }

  /** A topic goes on over "and", to what has no verb, and to the rest of the same order. */
  private boolean continues(TaggedPhrase topic, int at, int next) {
    return phrases.get(next).isBare()
        || (phrases.get(next).isCommand("CROSS") && !phrases.get(next).hasUnit("fix"))
        || Compounds.completes(topic, phrases.get(next))
        || phrases.subList(at, next).stream().anyMatch(phrase -> phrase.kind() == Kind.AND);
  }

  /**
   * "Later" and "not available" speak about the one order there is. With more they are unclear,
   * unless they name the runway in use, or deny something before what is ordered in its place.
   */
  private void afterword(int at) {
    TaggedPhrase afterword = phrases.get(at);
    List<TaggedPhrase> orders = phrases.stream().filter(TaggedPhrase::isOrder).toList();
    Neighbours beside = Neighbours.heard(phrases, at);
    TaggedPhrase before = Neighbours.meaningful(phrases, at).before();
    if (before != null && before.topic() != null) {
      // "Expect direct DIXIE shortly" says twice that it is a prospect.
      if (!orders.isEmpty() && !before.isCommand(afterword.name())) {
        throw mayChange(afterword);
      }
    } else if (!orders.isEmpty()) {
      TaggedPhrase order = orders.get(0);
      boolean mayLead = afterword.name().equals("EXPECT") && !afterword.has("IN_USE");
      boolean isPlain =
          orders.size() == 1
              ? beside.follows(order::equals) || (mayLead && beside.precedes(order::equals))
              : beside.follows(order::equals)
                  && order.isBare()
                  && ((order.hasUnit("runway") && afterword.has("IN_USE"))
                      || (afterword.name().equals("UNABLE") && onlyReplaced(order, at)));
      if (!isPlain) {
        throw mayChange(afterword);
      }
      phrases.set(phrases.indexOf(order), afterword.about(order));
    }
    passOver(at);
  }

  /** An answer to a request may stand beside an echo of that request, which is no order. */
  private void answer(int at) {
    TaggedPhrase answer = phrases.get(at);
    Neighbours beside = Neighbours.meaningful(phrases, at);
    boolean mayAwaitNext =
        answer.values().isEmpty()
            && !answer.isAboutLevel()
            && beside.precedes(TaggedPhrase::steersWithNoVerb);
    boolean mayBeEcho =
        switch (answer.name()) {
          case "STAND_BY" ->
              answer.mood() == Mood.VERBLESS
                  ? hasOrder() && !answersAnother(at)
                  : mayAwaitNext
                      || (answer.qualifiers().isEmpty() && beside.follows(Topics::isBareDirect));
          case "EXPECT" ->
              mayAwaitNext || (answer.value().isLevel() && beside.precedes(Topics::isRate));
          case "AFFIRM" ->
              !answer.qualifiers().isEmpty() && beside.precedes(TaggedPhrase::steersWithNoVerb);
          case "UNABLE" ->
              beside.touches(TaggedPhrase::isBare)
                  || (answer.qualifiers().isEmpty() && beside.follows(TaggedPhrase::isOrder));
          case "NEGATIVE" ->
              beside.precedes(
                  next ->
                      (next.steersWithNoVerb() && !next.value().isLevel())
                          || next.isCommand("RADAR_CONTACT"));
          case "REPORT", "CONFIRM", "SAY_AGAIN" -> beside.precedes(TaggedPhrase::steersWithNoVerb);
          default -> false;
        };
    if (mayBeEcho || leadsOn(at)) {
      throw mayChange(answer);
    }
  }

  /** "Stand by for further | climb" and "expect climb | and maintain" may each be one phrase. */
  private boolean leadsOn(int at) {
    TaggedPhrase phrase = phrases.get(at);
    Neighbours beside = Neighbours.heard(phrases, at);
    if (phrase.mood() == Mood.TRAILING) {
      return beside.precedes(next -> next.isOrder() && !next.isCommand("CONTACT"));
    }
    return !phrase.isOrder()
        && phrase.values().isEmpty()
        && Set.of("climb", "descend", "descent").contains(words.get(phrase.span().to() - 1))
        && beside.precedes(next -> next.isCommand("MAINTAIN"))
        && phrases.get(at + 1).kind() == Kind.AND;
  }

  /** Before all else, and before a callsign, an answer is to the last caller. */
  private boolean answersAnother(int at) {
    return phrases.subList(0, at).stream().noneMatch(TaggedPhrase::isOrder)
        && Neighbours.meaningful(phrases, at).precedes(next -> next.kind() == Kind.CALLSIGN);
  }

  private static boolean isRate(TaggedPhrase phrase) {
    return phrase.isCommand("VERTICAL_RATE") || phrase.isCommand("EXPEDITE");
  }

  private static boolean isBareDirect(TaggedPhrase phrase) {
    return phrase.isBare() && phrase.hasUnit("fix");
  }

  private boolean hasOrder() {
    return phrases.stream().anyMatch(TaggedPhrase::isOrder);
  }

  private int nextMeaningful(int at) {
    int next = at + 1;
    while (next < phrases.size() && phrases.get(next).isFiller()) {
      next++;
    }
    return next;
  }

  private boolean isTopic(int at) {
    return at < phrases.size()
        && (phrases.get(at).kind() == Kind.COMMAND || phrases.get(at).kind() == Kind.VALUE)
        && !phrases.get(at).isDigits();
  }

  private boolean isAlone(int at) {
    return !Neighbours.of(phrases, at, other -> other.isFiller() || other.kind() == Kind.CALLSIGN)
        .touches(other -> true);
  }

  private void passOver(int at) {
    phrases.set(at, phrases.get(at).as(Kind.SKIP, ""));
  }

  private Refusal mayChange(TaggedPhrase phrase) {
    return new Refusal(phrase.span().quote(words) + " may change the instruction");
  }

  private Refusal unclear(TaggedPhrase phrase, String doubt) {
    return Refusal.unclear(phrase.span().quote(words), doubt);
  }
}
