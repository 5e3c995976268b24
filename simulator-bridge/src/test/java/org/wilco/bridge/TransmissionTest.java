package org.wilco.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Callsign;
import org.wilco.atc.Traffic;
import org.wilco.audio.Audio;
import org.wilco.recognizer.Speaker;
import org.wilco.simulator.Phrases;
import org.wilco.testing.Voice;

class TransmissionTest {
  @Test
  void theDeadSilenceOfANoiseGateIsNotHeardAsWords(@TempDir Path folder) {
    String callsign = "compass niner ninety niner";
    String words =
        callsign + " turn left heading two seven zero descend and maintain seven thousand";
    Audio speech = Audio.read(Voice.SLT.say(words, folder.resolve("speech.wav")));
    Traffic.Aircraft aircraft =
        new Traffic.Aircraft(new Callsign("CPZ999"), callsign, null, null, null);
    AtcRecognizer atc = Phrases.ATC.withTraffic(new Traffic(List.of(aircraft), List.of()));

    try (Transmission transmission =
        new Transmission(atc, Speaker.unadapted(), speech.sampleRate())) {
      transmission.accept(new float[2 * speech.sampleRate()]);
      transmission.accept(speech.samples());
      transmission.accept(new float[5 * speech.sampleRate()]);
      assertEquals(words, transmission.finish().text());
    }
  }
}
