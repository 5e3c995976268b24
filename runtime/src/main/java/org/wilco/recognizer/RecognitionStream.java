package org.wilco.recognizer;

import java.util.Arrays;
import java.util.List;
import org.wilco.audio.Audio;
import org.wilco.frontend.CepstrumStream;
import org.wilco.frontend.FrontEnd;
import org.wilco.frontend.LiveFeatures;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.internal.SecondPass;

/**
 * One utterance, recognized as its audio arrives, by one thread at a time. The result does not
 * depend on how the audio was cut into chunks.
 *
 * <p>The live pass must guess the utterance's mean. If its result is in doubt, {@link #finish}
 * passes over the utterance again with the true mean.
 */
public final class RecognitionStream implements AutoCloseable {
  private final Recognizer recognizer;
  private final Speaker speaker;
  private final FrontEnd frontEnd;
  private final CepstrumStream cepstra;
  private final LiveFeatures features;
  private final Pass pass;
  private float[] heard;
  private int length;
  private boolean closed;

  RecognitionStream(Recognizer recognizer, Speaker speaker) {
    this.recognizer = recognizer;
    this.speaker = speaker;
    AcousticModel model = speaker.model(recognizer.model());
    frontEnd = model.frontEnd();
    cepstra = frontEnd.newStream();
    features = frontEnd.live(cepstra.cepstra(), speaker.cepstralMean());
    pass = recognizer.newPass(model, features.update());
    heard = new float[4 * frontEnd.sampleRate()];
  }

  /** Takes samples on the 16-bit scale, at {@link Recognizer#sampleRate()}. */
  public void accept(float[] samples) {
    requireOpen();
    Recognizer.requireShort(((double) length + samples.length) / frontEnd.sampleRate());
    if (length + samples.length > heard.length) {
      heard = Arrays.copyOf(heard, Math.max(2 * heard.length, length + samples.length));
    }
    System.arraycopy(samples, 0, heard, length, samples.length);
    length += samples.length;
    cepstra.accept(samples);
    features.update();
    pass.catchUp();
  }

  /** The words heard so far. Later audio may change them. */
  public List<String> partial() {
    requireOpen();
    return pass.partial();
  }

  /** Ends the utterance, and closes the stream. */
  public Recognition finish() {
    requireOpen();
    cepstra.finish();
    features.finish();
    Recognition live = pass.finish();
    close();
    Audio audio = new Audio(Arrays.copyOf(heard, length), frontEnd.sampleRate());
    Speech speech = new Speech(recognizer, audio);
    speech.heardLive(frontEnd, cepstra.cepstra(), SecondPass.forTheMean(live) ? null : live);
    return speaker.hear(speech);
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the stream is closed; open a new one for each utterance");
    }
  }

  /** Abandons the utterance, unless it has been finished. */
  @Override
  public void close() {
    closed = true;
    pass.close();
  }
}
