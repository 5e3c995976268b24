package org.wilco.atc;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.internal.Findings;
import org.wilco.atc.internal.Pipeline;
import org.wilco.audio.Audio;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Parse;
import org.wilco.internal.Lazy;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.network.PhoneNetwork;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.RecognitionStream;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Speaker;
import org.wilco.recognizer.internal.SpeechVerdict;

/**
 * Turns speech, or typed words, into clearances. It is immutable, and threads may share it.
 *
 * <pre>{@code
 * AtcRecognizer atc = AtcRecognizer.builder().build().withTraffic(traffic);
 * Result result = atc.recognize(Audio.read(path));
 * }</pre>
 *
 * <p>For live audio, open a stream on {@link #recognizer()}, and end it with {@link #finish}. With
 * a grammar for another task, results have tags instead of clearances.
 */
public final class AtcRecognizer {
  /** The longest typed transmission. */
  private static final int MAX_CHARACTERS = 4000;

  private final Task task;
  private final Traffic traffic;
  private final Filled filled;

  /**
   * What all traffic lists share.
   *
   * @param phraseology the words that do not name a fix or an airline
   * @param onRadio whether the grammar has slots that an airspace and traffic fill
   */
  private record Task(
      Lazy<Airspace> airspace,
      Lazy<Acoustics> acoustics,
      Set<String> phraseology,
      Lazy<TypedNames> names,
      boolean onRadio,
      int nbest) {
    Filled filled(Grammar grammar) {
      return new Filled(
          grammar,
          new Lazy<>(() -> acoustics.get().recognizer(grammar.network(acoustics.get().lexicon()))),
          new Lazy<>(() -> new TypedWords(grammar.words(), airspace.get())));
    }
  }

  /** The acoustic side, which typed words never need. */
  private record Acoustics(Recognizer.Builder settings, Lexicon lexicon) {
    synchronized Recognizer recognizer(PhoneNetwork network) {
      return settings.network(network).build();
    }
  }

  /** What depends on the names in a traffic list, but not on the state of its aircraft. */
  private record Filled(Grammar grammar, Lazy<Recognizer> recognizer, Lazy<TypedWords> typed) {}

  private AtcRecognizer(Task task, Traffic traffic, Filled filled) {
    this.task = task;
    this.traffic = traffic;
    this.filled = filled;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** This recognizer for other traffic. If only the aircraft's state differs, it costs nothing. */
  public AtcRecognizer withTraffic(Traffic now) {
    if (now.equals(traffic)) {
      return this;
    }
    Map<String, Grammar> slots =
        task.onRadio() ? SlotFillings.changed(airspace(), traffic, now) : Map.of();
    Grammar grammar = slots.isEmpty() ? filled.grammar() : filled.grammar().fill(slots);
    Filled next = grammar.equals(filled.grammar()) ? filled : task.filled(grammar);
    return new AtcRecognizer(task, now, next);
  }

  /** This recognizer for another position. Nothing is compiled again. */
  public AtcRecognizer withPosition(ControllerPosition position) {
    Grammar grammar = task.onRadio() ? filled.grammar().fill(position.gates()) : filled.grammar();
    return grammar.equals(filled.grammar())
        ? this
        : new AtcRecognizer(task, traffic, task.filled(grammar));
  }

  public Airspace airspace() {
    return task.airspace().get();
  }

  /** The grammar, with its slots filled from the airspace and the traffic. */
  public Grammar grammar() {
    return filled.grammar();
  }

  /** The pronunciations that {@link #recognizer()} uses. The first call loads the model. */
  public Lexicon lexicon() {
    return task.acoustics().get().lexicon();
  }

  /** The recognizer of this grammar. The first call loads the model and builds the network. */
  public Recognizer recognizer() {
    return filled.recognizer().get();
  }

  public Result recognize(Audio audio) {
    return recognize(audio, Speaker.unadapted());
  }

  public Result recognize(Audio audio, Speaker speaker) {
    return pipeline().hear(audio, speaker, Pipeline.NO_OBJECTION).result();
  }

  /**
   * Ends a stream that was opened on {@link #recognizer()} for {@code speaker}. Having the sound,
   * it tells better than {@link #understand} whether the speech was cut off.
   */
  public Result finish(RecognitionStream stream, Speaker speaker) {
    return pipeline().finish(stream, speaker, Pipeline.NO_OBJECTION).result();
  }

  /**
   * Also keeps the speaker from learning what is refused for its meaning: a large grammar has words
   * for most chatter, and only their meaning gives it away.
   */
  public Result understand(Recognition recognition, Speaker speaker) {
    return pipeline().conclude(recognition, null, speaker, Pipeline.NO_OBJECTION).result();
  }

  /** The result of a recognition that {@link #recognizer()} made. */
  public Result understand(Recognition recognition) {
    return judge(recognition, null).result();
  }

  /** For Wilco's own use: the stages behind {@link #recognize}. */
  public Pipeline pipeline() {
    return new Pipeline(recognizer(), this::judge);
  }

  private Findings judge(Recognition recognition, @Nullable Audio conditioned) {
    Result words = Result.of(recognition.best(), recognition, task.nbest());
    if (grammar().parse(recognition.best().tokens()) instanceof Parse.Accepted best
        && recognition.graph().isFinished()) {
      if (Interpreter.isAtc(best) && !recognition.best().words().isEmpty()) {
        return Judge.weigh(
            recognition, conditioned, grammar(), task.phraseology(), traffic, task.nbest());
      }
      words = words.withTags(best.meaning());
    }
    return new Findings(words, SpeechVerdict.onWords(recognition));
  }

  /** The result of typed words. Numerals and codes may stand for words: "DAL4130 climb FL240". */
  public Result parse(String line) {
    if (line.length() > MAX_CHARACTERS) {
      return Result.error("the line is over the limit of " + MAX_CHARACTERS + " characters");
    }
    List<String> plain = List.of(line.strip().split("\\s+", -1));
    if (grammar().parse(plain) instanceof Parse.Accepted other && !Interpreter.isAtc(other)) {
      return Result.typed(plain, List.of(), List.of()).withTags(other.meaning());
    }
    Result result = parseAtc(line);
    return TypedMarks.takesConditionAway(line, result, this::parseAtc)
        ? result.meaning(0, List.of(), List.of()).rejected(TypedMarks.LOOSE_CONDITION)
        : result;
  }

  private Result parseAtc(String line) {
    TypedWords typed = filled.typed().get();
    return typed.readingsWithPause(line).stream()
        .map(words -> parse(line, List.of(words)))
        .filter(Result::isAccepted)
        .findFirst()
        .orElseGet(() -> parse(line, typed.readings(line)));
  }

  /** The first of the readings that is accepted, or else the first one's refusal. */
  private Result parse(String line, List<List<String>> readings) {
    List<Result> results = readings.stream().map(words -> parse(line, words, words)).toList();
    Stream<Result> withNames =
        readings.stream().map(words -> parse(line, words, task.names().get().masked(words)));
    return Stream.concat(results.stream(), withNames)
        .filter(Result::isAccepted)
        .findFirst()
        .orElse(results.get(0));
  }

  /** The grammar reads {@code parsed}, which has a word for each of {@code words}. */
  private Result parse(String line, List<String> words, List<String> parsed) {
    Meaning ofWords = new Interpreter(words, traffic).meaning(grammar().parse(parsed));
    Meaning meaning = TypedMarks.objection(line, ofWords).map(Meaning::refused).orElse(ofWords);
    List<Clearance> clearances = meaning.clearances();
    List<String> said = words.stream().filter(word -> !word.equals(TypedWords.PAUSE)).toList();
    Result result = Result.typed(said, clearances, Plausibility.warnings(clearances, traffic));
    String refusal = meaning.refusal();
    return refusal == null
        ? result.withWording(meaning.nonstandard())
        : result.meaning(0, List.of(), List.of()).rejected(refusal);
  }

  /** Nothing must be given: the defaults are the ATC grammar, New York and the default model. */
  public static final class Builder {
    private @Nullable Grammar grammar;
    private Supplier<Airspace> airspace = Airspace::standard;
    private Supplier<AcousticModel> model = AcousticModel::standard;
    private @Nullable Path transcriptions;
    private ControllerPosition position = ControllerPosition.ANY;
    private int nbest = 1;

    private Builder() {}

    /** Any grammar. Slots with the ATC grammar's names are filled as its own are. */
    public Builder grammar(Grammar grammar) {
      this.grammar = grammar;
      return this;
    }

    public Builder airspace(Airspace airspace) {
      this.airspace = () -> airspace;
      return this;
    }

    public Builder position(ControllerPosition position) {
      this.position = position;
      return this;
    }

    public Builder model(AcousticModel model) {
      this.model = () -> model;
      return this;
    }

    /** A file of pronunciations, which take the place of all others for their words. */
    public Builder transcriptions(Path file) {
      this.transcriptions = file;
      return this;
    }

    /** With more than one, a result lists up to so many hypotheses. */
    public Builder nbest(int nbest) {
      if (nbest < 1) {
        throw new IllegalArgumentException("nbest must be at least 1");
      }
      this.nbest = nbest;
      return this;
    }

    public AtcRecognizer build() {
      Grammar open = grammar == null ? AtcGrammar.standard() : grammar;
      boolean onRadio = !Collections.disjoint(open.slots(), SlotFillings.NAMES);
      Lazy<Airspace> names = new Lazy<>(airspace);
      Supplier<AcousticModel> chosen = model;
      Path own = transcriptions;
      boolean isJudged = onRadio || AtcGrammar.isAtc(open);
      int hypotheses = isJudged ? Math.max(nbest, Judge.HYPOTHESES) : nbest;
      Lazy<Acoustics> acoustics =
          new Lazy<>(() -> acoustics(chosen.get(), onRadio, own, hypotheses));
      Map<String, Grammar> slots = new HashMap<>(onRadio ? SlotFillings.of(names.get()) : Map.of());
      // A grammar for another task may have filled slots of these names itself.
      slots
          .keySet()
          .removeIf(name -> !SlotFillings.NAMES.contains(name) && !open.slots().contains(name));
      Set<String> phraseology = new HashSet<>();
      if (isJudged) {
        phraseology.addAll(open.words());
        phraseology.addAll(slots.getOrDefault("station", open).words());
      }
      Grammar whole = onRadio ? open.fill(slots).fill(position.gates()) : open;
      Lazy<TypedNames> typed = new Lazy<>(() -> new TypedNames(phraseology, names.get()));
      Task task = new Task(names, acoustics, phraseology, typed, onRadio, nbest);
      return new AtcRecognizer(task, Traffic.UNKNOWN, task.filled(whole));
    }

    private static Acoustics acoustics(
        AcousticModel model, boolean onRadio, @Nullable Path own, int hypotheses) {
      Lexicon lexicon = Recognizer.lexiconFor(model);
      lexicon = onRadio ? AtcGrammar.transcribed(lexicon) : lexicon;
      return new Acoustics(
          Recognizer.builder().model(model).nbest(hypotheses),
          own == null ? lexicon : lexicon.with(own));
    }
  }
}
