package org.wilco.bridge.internal.voice;

import com.sun.speech.freetts.Voice;
import com.sun.speech.freetts.audio.NullAudioPlayer;
import com.sun.speech.freetts.en.us.cmu_us_kal.KevinVoiceDirectory;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import org.wilco.audio.Audio;

/** FreeTTS's 16 kHz diphone voice, which speaks into memory. It says one text at a time. */
final class FreeTts {
  private final Voice voice =
      Arrays.stream(new KevinVoiceDirectory().getVoices())
          .filter(one -> one.getName().equals("kevin16"))
          .findFirst()
          .orElseThrow();

  FreeTts() {
    voice.allocate();
  }

  synchronized Audio say(String text, double pace) {
    Tape tape = new Tape();
    voice.setAudioPlayer(tape);
    voice.setDurationStretch((float) (1 / pace));
    if (!voice.speak(text)) {
      throw new IllegalStateException("FreeTTS could not say \"" + text + "\"");
    }
    return tape.audio();
  }

  /** Stands where the loudspeaker would. FreeTTS writes 16-bit samples, high byte first. */
  private static final class Tape extends NullAudioPlayer {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    @Override
    public boolean write(byte[] data, int offset, int length) {
      bytes.write(data, offset, length);
      return true;
    }

    Audio audio() {
      ShortBuffer values = ByteBuffer.wrap(bytes.toByteArray()).asShortBuffer();
      float[] samples = new float[values.remaining()];
      for (int i = 0; i < samples.length; i++) {
        samples[i] = values.get(i);
      }
      return new Audio(samples, Synthesizer.SAMPLE_RATE);
    }
  }
}
