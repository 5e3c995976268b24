package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Mood;

/**
 * Makes an advisory of each command that is only spoken about: expected, asked for, denied or
 * another aircraft's. Where the words leave that in doubt, it refuses.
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
    topics.leaveToTraffic();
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

  /** After traffic information, what has no verb or follows "is" is said of that traffic. */
  private void leaveToTraffic() {
    for (int at = 0; at < phrases.size(); at++) {
      TaggedPhrase phrase = phrases.get(at);
      if (!Neighbours.meaningful(phrases, at).follows(before -> before.isCommand("TRAFFIC"))) {
        continue;
      }
      if (phrase.mood() == Mood.STATED) {
        int topic = nextMeaningful(at);
        if (phrase.kind() == Kind.ABOUT && isTopic(topic)) {
          passOver(topic);
        }
        passOver(at);
      } else if (phrase.isBare() && !isRunwayOfClearance(at)) {
        if (phrase.hasUnit("fix") || phrase.hasUnit("MHz") || phrase.isCommand("PRESENT_HEADING")) {
          throw unclear(phrase, "is meant for the aircraft or said of its traffic");
        }
        passOver(at);
      }
    }
  }

  private boolean isRunwayOfClearance(int at) {
    return phrases.get(at).hasUnit("runway")
        && Neighbours.meaningful(phrases, at).precedes(TaggedPhrase::isOrder);
  }

  /** "Expect", "confirm", "can you" and "unable" speak about what follows them. */
  private void lead(int at) {
    TaggedPhrase lead = phrases.get(at);
    int topic = nextMeaningful(at);
    if (lead.mood() == Mood.STATED && !(isTopic(topic) && phrases.get(topic).isOrder())) {
      phrases.set(at, lead.as(Kind.IDLE, ""));
    } else if (lead.name().equals("UNABLE") && !deniesOnly(at, topic)) {
      phrases.set(at, lead.as(Kind.COMMAND, lead.name()));
      if (hasOrder()) {
        throw unclear(lead, "denies the instruction or something else");
      }
    } else if (isTopic(topic)) {
      passOver(at);
      for (boolean more = true; more; ) {
        TaggedPhrase spoken = phrases.get(topic);
        phrases.set(topic, lead.about(spoken));
        int next = nextMeaningful(topic);
        more = isTopic(next) && continues(spoken, topic, next);
        topic = next;
      }
    } else if (lead.name().equals("CONFIRM") && isAlone(at)) {
      phrases.set(at, lead.as(Kind.COMMAND, lead.name()));
    } else if (lead.name().equals("CONFIRM") && topic == phrases.size() && hasOrder()) {
      phrases.set(at, lead.as(Kind.AFTERWORD, lead.name()));
    } else {
      throw new Refusal("it is not clear what is asked or to be expected");
    }
  }

  /** "Unable" plainly denies only what has no verb, and only an order in its place may follow. */
  private boolean deniesOnly(int at, int topic) {
    if (!isTopic(topic) || !phrases.get(topic).isBare()) {
      return false;
    }
    TaggedPhrase denied = phrases.get(topic).asCommand();
    return phrases.subList(0, at).stream().noneMatch(TaggedPhrase::isOrder)
        && phrases.subList(topic + 1, phrases.size()).stream()
            .allMatch(other -> !other.isOrder() || other.isAkin(denied));
  }

  /** A topic goes on over "and", to what has no verb, and where one phrase holds two commands. */
  private boolean continues(TaggedPhrase topic, int at, int next) {
    return phrases.get(next).isBare()
        || (phrases.get(next).isCommand("CROSS") && !phrases.get(next).hasUnit("fix"))
        || topic.isCommand("OWN_NAVIGATION")
        || topic.isCommand("EXPEDITE")
        || phrases.subList(at, next).stream().anyMatch(phrase -> phrase.kind() == Kind.AND);
  }

  /**
   * "Later" and "not available" speak about the one order there is. With more, they are unclear.
   */
  private void afterword(int at) {
    TaggedPhrase afterword = phrases.get(at);
    List<TaggedPhrase> orders = phrases.stream().filter(TaggedPhrase::isOrder).toList();
    if (!orders.isEmpty()) {
      TaggedPhrase order = orders.get(0);
      if (orders.size() > 1 || !Neighbours.heard(phrases, at).touches(order::equals)) {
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
    boolean mayBeEcho =
        switch (answer.name()) {
          case "STAND_BY" ->
              answer.mood() == Mood.VERBLESS
                  ? hasOrder() && !answersAnother(at)
                  : answer.qualifiers().isEmpty() && beside.touches(Topics::isBareDirect);
          case "UNABLE" ->
              beside.touches(TaggedPhrase::isBare)
                  || (answer.qualifiers().isEmpty() && beside.follows(TaggedPhrase::isOrder));
          case "NEGATIVE" ->
              beside.precedes(next -> isBareDirect(next) || next.isCommand("RADAR_CONTACT"));
          case "REPORT" -> beside.precedes(next -> next.isBare() && answer.has(next.name()));
          default -> false;
        };
    if (mayBeEcho) {
      throw mayChange(answer);
    }
  }

  /** Before all else, and before a callsign, an answer is to the last caller. */
  private boolean answersAnother(int at) {
    return phrases.subList(0, at).stream().noneMatch(TaggedPhrase::isOrder)
        && Neighbours.meaningful(phrases, at).precedes(next -> next.kind() == Kind.CALLSIGN);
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
        && (phrases.get(at).kind() == Kind.COMMAND || phrases.get(at).kind() == Kind.VALUE);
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
    return new Refusal("it is not clear whether " + phrase.span().quote(words) + " " + doubt);
  }
}
