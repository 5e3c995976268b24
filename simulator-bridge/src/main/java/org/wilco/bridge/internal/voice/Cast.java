package org.wilco.bridge.internal.voice;

import java.util.List;
import java.util.Map;
import org.wilco.bridge.internal.Recent;

/** Gives each aircraft a voice, which it keeps. Newcomers take the voices in turn. */
public final class Cast {
  /** Well over the most aircraft that a simulator may have at once. */
  private static final int REMEMBERED = 2000;

  private final List<PilotVoice> voices;
  private final Map<String, PilotVoice> given = Recent.map(REMEMBERED);
  private int next;

  /** Takes flite's voices where they are installed, and else the embedded one. */
  public Cast() {
    List<String> all = Synthesizer.voices();
    voices = PilotVoice.all(all.size() > 1 ? all.subList(1, all.size()) : all);
  }

  /** Says a few words to nobody, so that the first real ones find the synthesizer loaded. */
  public void rehearse() {
    voices.get(0).say("roger, wilco", true);
  }

  /** Words for the aircraft of this callsign; an empty one stands for whoever is listening. */
  public synchronized PilotSpeech.Line line(String callsign, String words) {
    PilotVoice voice = given.get(callsign);
    if (voice == null) {
      voice = voices.get(next);
      next = (next + 1) % voices.size();
      given.put(callsign, voice);
    }
    return new PilotSpeech.Line(voice, words);
  }
}
