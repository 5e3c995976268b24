package org.wilco.recognizer;

import java.util.List;
import org.wilco.audio.Audio;
import org.wilco.audio.Resampler;
import org.wilco.audio.internal.Conditioner;
import org.wilco.audio.internal.Samples;
import org.wilco.frontend.CepstrumStream;
import org.wilco.frontend.FrontEnd;
import org.wilco.frontend.LiveFeatures;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.internal.SecondPass;

/**
 * One utterance, recognized as its audio arrives, by one thread at a time. The result does not
 * depend on how the audio was cut into chunks.
 *
 * <p>A live pass over cepstra must guess the utterance's mean. If its result is in doubt, {@link
 * #finish} passes over the utterance again with the true mean.
 */
public final class RecognitionStream implements AutoCloseable {
  private final Recognizer recognizer;
  private final Speaker speaker;
  private final int sampleRate;
  private final FrontEnd frontEnd;
  private final Conditioner conditioner;
  private final Resampler resampler;
  private final Samples heard = new Samples();
  private final CepstrumStream cepstra;
  private final LiveFeatures features;
  private final Pass pass;
  private long taken;
  private boolean closed;

  RecognitionStream(Recognizer recognizer, Speaker speaker, int sampleRate) {
    this.recognizer = recognizer;
    this.speaker = speaker;
    this.sampleRate = sampleRate;
    resampler = new Resampler(sampleRate, recognizer.sampleRate());
    conditioner = new Conditioner(sampleRate);
    AcousticModel model = speaker.model(recognizer.model());
    frontEnd = model.frontEnd();
    cepstra = frontEnd.newStream();
    features = frontEnd.live(cepstra.cepstra(), speaker.cepstralMean());
    pass = recognizer.newPass(model, features.update(), speaker);
  }

  /** Takes samples on the 16-bit scale, at the stream's rate. */
  public void accept(float[] samples) {
    requireOpen();
    Recognizer.requireShort((double) (taken + samples.length) / sampleRate);
    taken += samples.length;
    analyse(resampler.accept(conditioner.accept(samples)));
    features.update();
    pass.catchUp();
  }

  private void analyse(float[] repaired) {
    heard.add(repaired);
    cepstra.accept(repaired);
  }

  /** The words heard so far. Later audio may change them. */
  public List<String> partial() {
    requireOpen();
    return pass.partial();
  }

  /** What the search has been given: repaired, at the model's rate, and whole once finished. */
  public Audio audio() {
    return new Audio(heard.toArray(), frontEnd.sampleRate());
  }

  /** Ends the utterance, and closes the stream. */
  public Recognition finish() {
    requireOpen();
    analyse(resampler.accept(conditioner.finish(new float[0])));
    analyse(resampler.finish());
    cepstra.finish();
    features.finish();
    Recognition live = pass.finish();
    close();
    Speech speech = new Speech(recognizer, audio(), speaker);
    speech.heardLive(frontEnd, cepstra.cepstra(), SecondPass.forTheMean(live) ? null : live);
    return recognizer.hear(speech, speaker);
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
