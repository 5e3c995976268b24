package org.wilco.adaptation;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.model.internal.Tuning;
import org.wilco.recognizer.Speech;

/**
 * The voices of one profile: its owner's, on each band, and that of a guest. Speech that does not
 * sound like the owner's goes to the guest, who is adapted to as well but never saved.
 */
final class Voices {
  /** With less speech, a model does not know its voice from another. */
  private static final double KNOWN_SECONDS = 7;

  private final Adaptation adaptation;
  private final Map<Band, VoiceModel> owners = new EnumMap<>(Band.class);
  private @Nullable VoiceModel guest;
  private VoiceModel current;
  private boolean inDoubt;

  Voices(Adaptation adaptation) {
    this.adaptation = adaptation;
    current = owner(Band.WIDE);
  }

  /** The voice that spoke last. */
  VoiceModel current() {
    return current;
  }

  boolean isOwnerSpeaking() {
    return !current.equals(guest);
  }

  /** Whether the last utterance may as well have been someone else's as the owner's. */
  boolean isInDoubt() {
    return inDoubt && isOwnerSpeaking();
  }

  /** The owner's voices that have learnt something, the one that has learnt most last. */
  List<VoiceModel> owners() {
    return owners.values().stream()
        .filter(voice -> voice.frames() > 0)
        .sorted(Comparator.comparingDouble(VoiceModel::frames))
        .toList();
  }

  void addOwner(VoiceModel voice) {
    owners.put(voice.band, voice);
    current = voice;
  }

  private VoiceModel owner(Band band) {
    return owners.computeIfAbsent(band, unused -> adaptation.newVoice(band));
  }

  /** Stays with the current voice, unless the band has changed. */
  VoiceModel tuneTo(Audio audio) {
    Band band = adaptation.matchesChannel() ? Band.of(audio, current.band) : Band.WIDE;
    current = band == current.band ? current : owner(band);
    return current;
  }

  VoiceModel tuneToOwner(Audio audio) {
    current = owner(tuneTo(audio).band);
    return current;
  }

  /** Makes current the voice that best explains an utterance; true if that is another one. */
  boolean attribute(Speech speech, Evidence aligned) {
    VoiceModel owner = owner(current.band);
    Evidence evidence = aligned.speech(adaptation.model().phones());
    Optional<Double> background =
        owner.seconds() < KNOWN_SECONDS
            ? Optional.empty()
            : owner.backgroundScore(speech, evidence);
    if (background.isEmpty()) {
      inDoubt = false;
      return false;
    }
    Tuning tuning = adaptation.model().phones().tuning();
    double margin = tuning.get("voice.margin");
    double lead = tuning.get("voice.lead") * evidence.weight();
    VoiceModel before = current;
    double own = owner.score(speech, evidence);

    inDoubt = owner.isEstablished() && own < background.get() + margin + lead;
    if (guest != null && guest.band == owner.band && guest.score(speech, evidence) > own) {
      current = guest;
    } else if (own < background.get() - margin) {
      guest = adaptation.newVoice(owner.band);
      current = guest;
    } else {
      current = owner;
    }
    return !current.equals(before);
  }

  /** Forgets what a voice that has learnt nothing took up from the last utterance. */
  void dropProvisional() {
    if (current.frames() == 0) {
      addOwner(adaptation.newVoice(current.band));
    }
  }

  void dismissGuest() {
    guest = null;
    current = owner(current.band);
  }

  void clear() {
    owners.clear();
    guest = null;
    current = owner(Band.WIDE);
  }
}
