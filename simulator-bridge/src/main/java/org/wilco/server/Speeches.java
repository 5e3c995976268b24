package org.wilco.server;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wilco.audio.Audio;
import org.wilco.bridge.internal.Recent;
import org.wilco.bridge.internal.voice.PilotSpeech;

/** What pilots have lately said, each at a route that gives it as WAV. */
final class Speeches {
  /** Below {@code /api/}: an id, and the number of a part if not the whole is wanted. */
  static final String ROUTE = "speech/(\\w+)(?:-(\\d{1,3}))?\\.wav";

  private static final int KEPT_AS_WORDS = 2000;

  /** Older speech is made again if it is asked for. */
  private static final int KEPT_AS_SOUND = Server.MAX_STREAMS;

  /** Keeps a route of an earlier server from giving other words. */
  private final String prefix = Access.newSecret().substring(0, 6);

  private final Map<String, List<PilotSpeech.Line>> words = Recent.map(KEPT_AS_WORDS);
  private final Map<String, PilotSpeech> sounds = Recent.map(KEPT_AS_SOUND);
  private long count;

  /** Speech, and the routes to the whole of it and to its parts. */
  record Offer(PilotSpeech speech, String whole, List<String> parts) {}

  synchronized Offer offer(List<PilotSpeech.Line> lines) {
    String id = prefix + count++;
    PilotSpeech speech = new PilotSpeech(lines);
    words.put(id, lines);
    sounds.put(id, speech);
    String route = "/api/speech/" + id;
    return new Offer(
        speech,
        route + ".wav",
        IntStream.range(0, speech.parts()).mapToObj(part -> route + "-" + part + ".wav").toList());
  }

  void serve(HttpCall call) {
    PilotSpeech speech = find(call.argument(1));
    String part = call.path().group(2);
    if (part != null && Integer.parseInt(part) >= speech.parts()) {
      throw HttpCall.notFound("speech");
    }
    Audio audio = part == null ? speech.whole() : speech.part(Integer.parseInt(part));
    call.reply("audio/wav", audio.toWav());
  }

  private synchronized PilotSpeech find(String id) {
    List<PilotSpeech.Line> lines = words.get(id);
    if (lines == null) {
      throw HttpCall.notFound("speech");
    }
    return sounds.computeIfAbsent(id, unused -> new PilotSpeech(lines));
  }
}
