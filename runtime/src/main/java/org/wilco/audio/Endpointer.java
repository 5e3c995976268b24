package org.wilco.audio;

import org.wilco.io.InputException;

/**
 * Finds where speech starts and stops in one stream, by its level above a noise floor that it keeps
 * following. It holds under two seconds of sound, and its findings do not depend on how the stream
 * is cut into chunks. Times are seconds from the stream's start.
 */
public final class Endpointer {
  private static final int FRAMES_PER_SECOND = 100;

  /** Speech starts when this many of the last {@code ONSET_WINDOW} frames are loud: no click is. */
  private static final int ONSET_FRAMES = 7;

  private static final int ONSET_WINDOW = 20;

  /** Sound before the onset belongs to the speech, back to a pause of this many frames. */
  private static final int LEAD_GAP = 25;

  /** The frames of silence that are kept on both sides of speech. */
  private static final int MARGIN = 25;

  private static final int HELD_FRAMES = 180;

  /** One or two frames above the threshold, amid silence, are noise. */
  private static final int RESUME_FRAMES = 3;

  /** Sound 45 dB below an utterance's peak is silence, however low the floor. */
  private static final double BELOW_PEAK = 3e-5;

  /** A steady sound 15 dB below the peak is a new background; a louder one may be a long "er". */
  private static final double STEADY_BELOW_PEAK = 0.03;

  private static final double FULL_SCALE_POWER = 32768.0 * 32768.0;
  private static final double LOWEST_DB = -120;

  /**
   * Roger's record settings, with its thresholds taken from the noise floor, not from full scale.
   *
   * @param startDb how far above the floor sound must rise to start an utterance
   * @param stopDb the level above the floor below which sound is silence; at most {@code startDb}
   * @param silenceSeconds how much silence ends an utterance
   * @param maxSeconds the longest utterance; past half of it, ever shorter pauses end one
   */
  public record Settings(double startDb, double stopDb, double silenceSeconds, double maxSeconds) {
    public static final Settings DEFAULT = new Settings(10, 5, 0.7, 30);

    public Settings {
      if (!(stopDb >= 0 && stopDb <= startDb && startDb <= 90)) {
        throw new InputException(
            "thresholds must be 0 to 90 dB, and the one to stop no higher than the one to start");
      }
      if (!(silenceSeconds >= 0.1 && silenceSeconds <= 10)) {
        throw new InputException("the silence that ends an utterance must be 0.1 to 10 seconds");
      }
      if (!(maxSeconds >= 2 && maxSeconds <= 300)) {
        throw new InputException("the longest utterance must be 2 to 300 seconds");
      }
    }
  }

  /** Is told of each utterance: one start, its sound as it comes, and one end. */
  public interface Listener {
    void start(double seconds);

    /** The next samples, the first of which lies at the start's time. The array may be kept. */
    void speech(float[] samples);

    /** The silence that showed the end has been handed over too; it lies past {@code seconds}. */
    void end(double seconds);
  }

  private final int sampleRate;
  private final Listener listener;
  private final LevelMeter meter;
  private final NoiseFloor floor = new NoiseFloor();
  private Settings settings;

  /** Rings of the last frames and their powers; frame {@code n} is at {@code n % HELD_FRAMES}. */
  private final float[][] held;

  private final double[] powers = new double[HELD_FRAMES];
  private int filled;

  /** Frame numbers. No utterance starts before {@code free}; {@code start} is -1 between two. */
  private long now;

  private long free;
  private long start = -1;
  private long lastSound;
  private long calibrationEnd;

  private double peak;

  /** How far the calibrated background rose above its floor, as a ratio of powers. */
  private double unrest = 1;

  public Endpointer(int sampleRate, Settings settings, Listener listener) {
    this.sampleRate = sampleRate;
    this.settings = settings;
    this.listener = listener;
    meter = new LevelMeter(sampleRate);
    held = new float[HELD_FRAMES][sampleRate / FRAMES_PER_SECOND];
  }

  /** Takes effect from the next sample. */
  public void configure(Settings settings) {
    this.settings = settings;
  }

  /**
   * Ends any utterance, and takes the next {@code seconds} (0.2 to 1.8) for background. The floor
   * starts anew from them, and sound must from then on rise above their peaks.
   */
  public void calibrate(double seconds) {
    finish();
    floor.reset();
    free = now;
    calibrationEnd = now + Math.max(ONSET_WINDOW, Math.min(HELD_FRAMES, frames(seconds)));
  }

  public void accept(float[] samples) {
    for (int at = 0; at < samples.length; ) {
      float[] frame = held[slot(now)];
      int count = Math.min(frame.length - filled, samples.length - at);
      System.arraycopy(samples, at, frame, filled, count);
      at += count;
      filled += count;
      if (filled == frame.length) {
        filled = 0;
        step(frame);
      }
    }
  }

  /** Ends the utterance under way, if there is one. The stream may go on afterwards. */
  public void finish() {
    if (inSpeech()) {
      free = Math.min(now, lastSound + MARGIN);
      start = -1;
      listener.end(seconds(free));
    }
  }

  public boolean inSpeech() {
    return start >= 0;
  }

  public boolean calibrating() {
    return now < calibrationEnd;
  }

  /** The level of the last 10 ms, in dB below full scale: -120 to 0. */
  public double levelDb() {
    return decibels(powers[slot(now + HELD_FRAMES - 1)]);
  }

  /** The level of the background, on the scale of {@link #levelDb()}. */
  public double noiseFloorDb() {
    return Double.isInfinite(floor.power()) ? LOWEST_DB : decibels(floor.power());
  }

  private void step(float[] frame) {
    double power = meter.power(frame);
    powers[slot(now++)] = power;
    if (power > 0) {
      floor.add(power);
    }
    if (now == calibrationEnd) {
      endCalibration();
    } else if (inSpeech()) {
      listener.speech(frame.clone());
      follow(power);
    } else if (!calibrating() && hasOnset()) {
      begin();
    }
  }

  /** Finds the level that the background passed too seldom to start an utterance. */
  private void endCalibration() {
    unrest = 1;
    while (unrest < 100 && framesAbove(floor.power() * unrest, free, now) >= ONSET_FRAMES) {
      unrest *= 1.1;
    }
    free = now;
  }

  private boolean hasOnset() {
    long from = Math.max(free, now - ONSET_WINDOW);
    return framesAbove(threshold(settings.startDb), from, now) >= ONSET_FRAMES;
  }

  private int framesAbove(double threshold, long from, long to) {
    int count = 0;
    for (long n = from; n < to; n++) {
      count += powers[slot(n)] > threshold ? 1 : 0;
    }
    return count;
  }

  private void begin() {
    long oldest = Math.max(free, now - HELD_FRAMES);
    double silence = threshold(settings.stopDb);
    long first = now - 1;
    for (long n = first; n >= oldest && first - n <= LEAD_GAP; n--) {
      first = powers[slot(n)] > silence ? n : first;
    }
    start = Math.max(oldest, first - MARGIN);
    lastSound = now;
    peak = 0;
    listener.start(seconds(start));
    for (long n = start; n < now; n++) {
      listener.speech(held[slot(n)].clone());
    }
  }

  private void follow(double power) {
    peak = Math.max(peak, power);
    if (isSound(now - RESUME_FRAMES, now)) {
      lastSound = now;
    }
    if (floor.riseToSteadySound(peak * STEADY_BELOW_PEAK)) {
      long oldest = Math.max(start, now - HELD_FRAMES) + RESUME_FRAMES;
      while (lastSound > oldest && !isSound(lastSound - RESUME_FRAMES, lastSound)) {
        lastSound--;
      }
    }
    double room = 1 - (double) (now - start) / frames(settings.maxSeconds);
    if (now - lastSound >= frames(settings.silenceSeconds) * Math.min(1, 2 * room)) {
      finish();
    }
  }

  private boolean isSound(long from, long to) {
    double silence = Math.max(threshold(settings.stopDb), peak * BELOW_PEAK);
    return framesAbove(silence, from, to) == to - from;
  }

  private double threshold(double db) {
    return floor.power() * Math.max(Math.pow(10, db / 10), unrest * Math.pow(10, db / 20));
  }

  private static double decibels(double power) {
    return Math.max(LOWEST_DB, Math.min(0, 10 * Math.log10(power / FULL_SCALE_POWER)));
  }

  private static int slot(long frame) {
    return (int) (frame % HELD_FRAMES);
  }

  private static long frames(double seconds) {
    return Math.round(seconds * FRAMES_PER_SECOND);
  }

  private double seconds(long frames) {
    return (double) frames * held[0].length / sampleRate;
  }
}
