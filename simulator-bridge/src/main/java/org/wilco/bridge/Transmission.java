package org.wilco.bridge;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Result;
import org.wilco.atc.Traffic;
import org.wilco.atc.internal.Findings;
import org.wilco.atc.internal.Pipeline;
import org.wilco.audio.Audio;
import org.wilco.audio.AudioReader;
import org.wilco.io.InputException;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.RecognitionStream;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Speaker;
import org.wilco.recognizer.internal.Doubt;
import org.wilco.recognizer.internal.SecondOpinion;

/** One utterance, decoded while it is spoken, so that little is left to do when it ends. */
public final class Transmission implements AutoCloseable {
  public static final int MAX_SECONDS = 30;

  /** Audio that trails the clock by more than this has stalled on its way, or in the decoder. */
  private static final double MAX_LAG_SECONDS = 5;

  private static final int REHEARSALS = 8;
  private static final long MAX_REHEARSAL_NANOS = TimeUnit.SECONDS.toNanos(3);
  private static final int REHEARSAL_CHUNK = 320;

  private static final AtomicBoolean WARM = new AtomicBoolean();

  private final Pipeline pipeline;
  private final Speaker speaker;
  private final int sampleRate;
  private final RecognitionStream stream;
  private final long began = System.nanoTime();
  private long samples;

  /** Takes audio at {@code sampleRate}. */
  public Transmission(AtcRecognizer atc, Speaker speaker, int sampleRate) {
    this(atc.pipeline(), speaker, sampleRate);
  }

  /** For any recognizer; {@code reading} makes the result of what it finds. */
  public Transmission(
      Recognizer recognizer,
      Function<Recognition, Result> reading,
      Speaker speaker,
      int sampleRate) {
    this(
        new Pipeline(recognizer, (found, audio) -> Findings.of(reading.apply(found))),
        speaker,
        sampleRate);
  }

  /** For Wilco's own use. */
  public Transmission(Pipeline pipeline, Speaker speaker, int sampleRate) {
    this.pipeline = pipeline;
    this.speaker = speaker;
    this.sampleRate = sampleRate;
    stream = pipeline.open(speaker, sampleRate);
  }

  /** Once in a process, rehearses a clearance, so that the first real one finds compiled code. */
  public static void warmUp(AtcRecognizer recognizer, Speaker throwaway) {
    if (WARM.getAndSet(true)) {
      return;
    }
    InputStream clip = requireNonNull(Transmission.class.getResourceAsStream("rehearsal.wav"));
    Audio audio;
    try (AudioReader reader = AudioReader.open(clip, "rehearsal.wav", null)) {
      audio = reader.readAll();
    }
    AtcRecognizer rehearsing = recognizer.withTraffic(Traffic.of(List.of("DAL4130"), List.of()));
    float[] all = audio.samples();
    long began = System.nanoTime();
    for (int i = 0; i < REHEARSALS && System.nanoTime() - began < MAX_REHEARSAL_NANOS; i++) {
      try (Transmission transmission =
          new Transmission(rehearsing, throwaway, audio.sampleRate())) {
        for (int at = 0; at < all.length; at += REHEARSAL_CHUNK) {
          transmission.accept(Arrays.copyOfRange(all, at, at + REHEARSAL_CHUNK));
        }
        rehearsing.parse(transmission.partial());
        Exchange.unsent(transmission.finish(), rehearsing.airspace()).fields();
      }
      // A clear clearance raises no doubt, so this would else stay cold.
      SecondOpinion.rehearse(rehearsing.recognizer(), audio);
    }
  }

  /** Refuses audio that is over {@link #MAX_SECONDS}. */
  public static void requireShort(double seconds) {
    if (seconds > MAX_SECONDS) {
      throw new InputException("the transmission is over the limit of " + MAX_SECONDS + " seconds");
    }
  }

  /** Takes the next samples, on the 16-bit scale. */
  public void accept(float[] chunk) {
    requireShort(seconds() + (double) chunk.length / sampleRate);
    samples += chunk.length;
    stream.accept(chunk);
  }

  /** The words so far. Later audio may change them. */
  public String partial() {
    return String.join(" ", stream.partial());
  }

  /**
   * Ends the utterance. One that is refused may be chatter, so the speaker learns nothing from it.
   */
  public Result finish() {
    return finish(Pipeline.NO_OBJECTION);
  }

  Result finish(Function<Result, Optional<Doubt>> objection) {
    return pipeline.finish(stream, speaker, objection).result();
  }

  /** All that was heard, at the recognizer's rate. It is whole once the utterance has ended. */
  public Audio audio() {
    return stream.audio();
  }

  /** Abandons the utterance, unless it has been finished. */
  @Override
  public void close() {
    stream.close();
  }

  boolean isLate() {
    return (System.nanoTime() - began) / 1e9 - seconds() > MAX_LAG_SECONDS;
  }

  private double seconds() {
    return (double) samples / sampleRate;
  }
}
