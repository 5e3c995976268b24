package org.wilco.atc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.atc.Typed.brief;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.audio.Audio;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.RecognitionStream;
import org.wilco.recognizer.Speaker;
import org.wilco.testing.Voice;

class EndingTest {
  private static final AtcRecognizer ATC =
      AtcRecognizer.builder()
          .model(AcousticModel.standard())
          .build()
          .withTraffic(Traffic.of(List.of("DAL1"), List.of()));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "RMS, climb and maintain six thousand five hundred, DAL1 CLIMB 6500 ft",
    "SLT, fly heading three two five, DAL1 HEADING 325 deg",
    "AWB, speed two fifty five, DAL1 SPEED 255 kt"
  })
  void anEarlyReleaseFliesNoOtherNumber(Voice voice, String words, String meant) {
    Audio whole = Audio.read(voice.say("delta one " + words, folder.resolve("speech.wav")));
    Result full = released(whole, whole.seconds());
    assertEquals(meant, brief(full));
    Result.Word five = full.words().stream().filter(w -> w.word().equals("five")).findAny().get();
    int cutOff = 0;
    for (double at = five.start() + 0.02; at < five.end(); at += 0.07) {
      Result early = released(whole, at);
      assertTrue(!early.isAccepted() || brief(early).equals(meant), at + " s: " + brief(early));
      cutOff += brief(early).contains("cut off") ? 1 : 0;
    }
    assertTrue(cutOff > 0);
  }

  @ParameterizedTest
  @CsvSource({"SLT, 0", "AWB, 0", "RMS, 3"})
  void aNumberThatCouldGoOnIsFlownAfterAPauseOrAShutGate(Voice voice, int shutSeconds) {
    Audio whole = Audio.read(voice.say("delta one climb six thousand", folder.resolve("s.wav")));
    assertEquals("DAL1 CLIMB 6000 ft", brief(released(whole, whole.seconds() + shutSeconds)));
  }

  private static Result released(Audio audio, double seconds) {
    Speaker speaker = Speaker.unadapted();
    try (RecognitionStream stream = ATC.recognizer().newStream(speaker, audio.sampleRate())) {
      stream.accept(Arrays.copyOf(audio.samples(), (int) (seconds * audio.sampleRate())));
      return ATC.finish(stream, speaker);
    }
  }
}
