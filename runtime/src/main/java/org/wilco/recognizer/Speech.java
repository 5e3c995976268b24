package org.wilco.recognizer;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;

/** A finished utterance, and the means for a {@link Speaker} to recognize it in its own way. */
public final class Speech {
  private final Recognizer recognizer;
  private final Audio audio;
  private final Speaker speaker;
  private final Map<Map<String, String>, Frames> cepstra = new HashMap<>();
  private boolean streamed;
  private @Nullable Recognition live;

  Speech(Recognizer recognizer, Audio audio, Speaker speaker) {
    this.recognizer = recognizer;
    this.audio = audio;
    this.speaker = speaker;
  }

  void heardLive(FrontEnd frontEnd, Frames liveCepstra, @Nullable Recognition result) {
    cepstra.put(frontEnd.settings(), liveCepstra);
    streamed = true;
    live = result;
  }

  /** Repaired, and at the model's sample rate. */
  public Audio audio() {
    return audio;
  }

  /** The recognizer's own model. */
  public AcousticModel model() {
    return recognizer.model();
  }

  /** Whether it came from a live stream, where someone is waiting for the answer. */
  public boolean isStreamed() {
    return streamed;
  }

  /** What a live stream found, if that is sure enough to stand without another pass. */
  public Optional<Recognition> live() {
    return Optional.ofNullable(live);
  }

  /** Computed once for each front end's settings. */
  public Frames cepstra(FrontEnd frontEnd) {
    return cepstra.computeIfAbsent(
        frontEnd.settings(), unused -> frontEnd.cepstra(audio.samples()));
  }

  /** One pass with a model that has the phones of {@link #model()}. */
  public Recognition recognize(AcousticModel adapted) {
    return recognize(adapted, adapted.frontEnd().features(cepstra(adapted.frontEnd())));
  }

  public Recognition recognize(AcousticModel adapted, Frames features) {
    try (Pass pass = recognizer.newPass(adapted, features, speaker)) {
      return pass.finish();
    }
  }
}
