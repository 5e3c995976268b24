package org.wilco.server;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.wilco.adaptation.Profile;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Result;
import org.wilco.atc.Traffic;
import org.wilco.audio.Audio;
import org.wilco.io.InputException;
import org.wilco.recognizer.Speaker;

/** The voice at one position: its profile, which learns between transmissions and is kept safe. */
final class Trainee {
  /** The name of a voice that is forgotten when its socket closes. */
  private static final String GUEST = "";

  private final ProfileStore store;
  private final Channel channel;
  private String name = GUEST;
  private volatile Speaker speaker;

  /** Whether the profile may have something to learn, or to save. */
  private boolean unsettled;

  Trainee(ProfileStore store, Channel channel) {
    this.store = store;
    this.channel = channel;
    speaker = store.stranger();
  }

  Speaker speaker() {
    return speaker;
  }

  /** The profile's name; empty for a guest. */
  synchronized String name() {
    return name;
  }

  /** Changes to another profile. If that cannot be had, the present one stays. */
  synchronized void choose(String wanted) {
    try {
      if (!wanted.equals(name)) {
        Speaker next = wanted.equals(GUEST) ? store.stranger() : store.borrow(wanted);
        leave();
        name = wanted;
        speaker = next;
      }
      announce();
    } catch (InputException e) {
      announce();
      channel.fail(e);
    }
  }

  /** Called when speech has been answered. */
  synchronized void answered() {
    if (!unsettled) {
      unsettled = true;
      store.inBackground(this::settle);
    }
  }

  /** Learns that {@code audio} says {@code text}. A correction counts for more than a reading. */
  synchronized void teach(Audio audio, String text, boolean isCorrection, AtcRecognizer atc) {
    // Parsing spells out what was typed as numerals and codes.
    Result parsed = atc.withTraffic(Traffic.UNKNOWN).parse(text);
    try {
      if (parsed.text().isEmpty()) {
        throw new InputException(requireNonNullElse(parsed.reason(), "there are no words"));
      }
      List<String> words = List.of(parsed.text().split(" "));
      if (isCorrection) {
        profile().correct(audio, words, atc.lexicon());
      } else {
        profile().enrol(audio, words, atc.lexicon());
      }
    } catch (InputException e) {
      channel.send(
          Json.message(
              "lesson",
              Map.of(
                  "learned",
                  false,
                  "text",
                  parsed.text(),
                  "reason",
                  String.valueOf(e.getMessage()))));
      return;
    }
    keep();
    channel.send(Json.message("lesson", Map.of("learned", true, "text", parsed.text())));
  }

  synchronized void reset() {
    if (speaker instanceof Profile profile) {
      profile.reset();
      keep();
    }
  }

  /** Saves the profile, and frees it for another position. */
  synchronized void leave() {
    if (!name.equals(GUEST)) {
      settle();
      store.giveBack(name);
    }
    name = GUEST;
    unsettled = false;
  }

  private void keep() {
    unsettled = true;
    settle();
  }

  private synchronized void settle() {
    try {
      if (unsettled && speaker instanceof Profile profile) {
        profile.learn();
        if (!name.equals(GUEST)) {
          store.save(name, profile);
        }
        announce();
      }
    } catch (InputException e) {
      channel.fail(e);
    } finally {
      unsettled = false;
    }
  }

  private Profile profile() {
    if (speaker instanceof Profile profile) {
      return profile;
    }
    throw new InputException("this server does not learn voices");
  }

  private void announce() {
    int utterances = speaker instanceof Profile profile ? profile.utterances() : 0;
    channel.send(
        Json.message(
            "profile", Map.of("name", name, "names", store.names(), "utterances", utterances)));
  }
}
