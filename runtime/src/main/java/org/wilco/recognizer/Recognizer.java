package org.wilco.recognizer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.frontend.Frames;
import org.wilco.grammar.Grammar;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.model.PhoneModels;
import org.wilco.model.internal.Tuning;
import org.wilco.network.PhoneNetwork;
import org.wilco.recognizer.internal.OwnModel;
import org.wilco.search.SearchSettings;
import org.wilco.search.internal.SearchKind;

/**
 * A model and a network, ready to recognize. It is safe to share among threads: all that changes
 * belongs to a {@link RecognitionStream} or a {@link Speaker}.
 */
public final class Recognizer {
  /** The longest utterance. Cut longer recordings into transmissions first. */
  public static final int MAX_SECONDS = 120;

  private final AcousticModel model;
  private final PhoneNetwork network;
  private final SearchSettings search;
  private final SearchPool searches;
  private final int nbest;

  /** Scores count as evidence times this. */
  private final double scale;

  /** The same on the model that a speaker has brought along. */
  private @Nullable Recognizer sibling;

  private Recognizer(AcousticModel model, PhoneNetwork network, SearchSettings search, int nbest) {
    this.model = model;
    this.network = network;
    this.search = search;
    this.nbest = nbest;
    Tuning tuning = model.phones().tuning();
    SearchKind kind = kind(search);
    searches =
        new SearchPool(network, model.phones(), kind == null ? search : kind.settings(tuning));
    scale = tuning.get(kind == SearchKind.BIGRAM ? "confidence.bigram-scale" : "confidence.scale");
  }

  /** The two constants stand for a kind of search; equal numbers from elsewhere mean themselves. */
  @SuppressWarnings("ReferenceEquality")
  private static @Nullable SearchKind kind(SearchSettings search) {
    if (search == SearchSettings.DEFAULT) {
      return SearchKind.GRAMMAR;
    }
    return search == SearchSettings.BIGRAM ? SearchKind.BIGRAM : null;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The built-in pronunciations, in the phones of {@code model}. */
  public static Lexicon lexiconFor(AcousticModel model) {
    List<String> phones =
        model.phones().phones().stream()
            .filter(phone -> !phone.filler())
            .map(PhoneModels.Phone::name)
            .toList();
    return Lexicon.forPhones(phones);
  }

  public AcousticModel model() {
    return model;
  }

  /** The rate of the samples that a stream takes, unless it is told another. */
  public int sampleRate() {
    return model.frontEnd().sampleRate();
  }

  /** This recognizer on another network, as after a change of traffic. It is cheap. */
  public Recognizer withNetwork(PhoneNetwork network) {
    return new Recognizer(model, network, search, nbest);
  }

  /**
   * Recognizes a whole utterance, at any sample rate, once it is {@linkplain Audio#conditioned()
   * conditioned}.
   */
  public Recognition recognize(Audio audio) {
    return recognize(audio, Speaker.unadapted());
  }

  public Recognition recognize(Audio audio, Speaker speaker) {
    requireShort(audio.seconds());
    Recognizer own = suitedTo(speaker);
    Audio heard = audio.conditioned().resampled(own.sampleRate());
    return hear(new Speech(own, heard, speaker), speaker);
  }

  private Recognizer suitedTo(Speaker speaker) {
    AcousticModel wanted = speaker instanceof OwnModel own ? own.insteadOf(model) : model;
    return wanted.equals(model) ? this : sibling(wanted);
  }

  private synchronized Recognizer sibling(AcousticModel wanted) {
    if (sibling == null || !sibling.model.equals(wanted)) {
      sibling = new Recognizer(wanted, network, search, nbest);
    }
    return sibling;
  }

  /** The speaker's last word on an utterance, without the hypotheses that only it wanted. */
  Recognition hear(Speech speech, Speaker speaker) {
    Recognition all = speaker.hear(speech);
    return all.hypotheses().size() <= nbest
        ? all
        : new Recognition(
            all.model(), all.features(), all.graph(), all.hypotheses().subList(0, nbest));
  }

  /** Begins an utterance that is recognized while it is spoken. */
  public RecognitionStream newStream() {
    return newStream(Speaker.unadapted());
  }

  public RecognitionStream newStream(Speaker speaker) {
    return newStream(speaker, sampleRate());
  }

  /** The same for samples at any rate. Do not resample them first: that hides their clipping. */
  public RecognitionStream newStream(Speaker speaker, int sampleRate) {
    return new RecognitionStream(suitedTo(speaker), speaker, sampleRate);
  }

  /** {@code adapted} may differ from the model in its front end and densities. */
  Pass newPass(AcousticModel adapted, Frames features, Speaker speaker) {
    if (!adapted.phones().equals(model.phones())) {
      throw new IllegalArgumentException("an adapted model must keep the recognizer's phones");
    }
    return new Pass(searches, adapted, features, Math.max(nbest, speaker.hypotheses()), scale);
  }

  static void requireShort(double seconds) {
    if (seconds > MAX_SECONDS) {
      throw new InputException("the utterance is over the limit of " + MAX_SECONDS + " seconds");
    }
  }

  /** Only a grammar or a network must be given. */
  public static final class Builder {
    private @Nullable AcousticModel model;
    private @Nullable Grammar grammar;
    private @Nullable Lexicon lexicon;
    private @Nullable PhoneNetwork network;
    private SearchSettings search = SearchSettings.DEFAULT;
    private int nbest = 5;

    private Builder() {}

    public Builder model(AcousticModel model) {
      this.model = model;
      return this;
    }

    public Builder grammar(Grammar grammar) {
      this.grammar = grammar;
      return this;
    }

    /** The pronunciations of the grammar's words; {@link Recognizer#lexiconFor} unless set. */
    public Builder lexicon(Lexicon lexicon) {
      this.lexicon = lexicon;
      return this;
    }

    /** A network to search in place of a grammar's. */
    public Builder network(PhoneNetwork network) {
      this.network = network;
      return this;
    }

    /** The model's own settings for a grammar, unless set. */
    public Builder search(SearchSettings search) {
      this.search = search;
      return this;
    }

    /** The most hypotheses in a result; five unless set. */
    public Builder nbest(int nbest) {
      if (nbest < 1) {
        throw new IllegalArgumentException("nbest must be at least 1");
      }
      this.nbest = nbest;
      return this;
    }

    public Recognizer build() {
      AcousticModel chosen = model == null ? AcousticModel.standard() : model;
      if (network != null) {
        return new Recognizer(chosen, network, search, nbest);
      }
      if (grammar == null) {
        throw new IllegalStateException("a recognizer needs a grammar or a network");
      }
      PhoneNetwork expanded = grammar.network(lexicon == null ? lexiconFor(chosen) : lexicon);
      return new Recognizer(chosen, expanded, search, nbest);
    }
  }
}
