package org.wilco.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wilco.adaptation.Priors;
import org.wilco.corpus.Manifest;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;
import org.wilco.model.ModelDestination;
import org.wilco.model.Topology;
import org.wilco.priors.PriorEstimation;
import org.wilco.training.Recipe.Kind;
import org.wilco.training.internal.OrderedWorkers;
import org.wilco.training.internal.Workspace;

/**
 * Trains a model from recordings and their text. The same input gives the same files, on any number
 * of threads and whether or not a run was interrupted and started again.
 */
public final class Trainer {
  /** Steps that another version saved are not resumed. */
  private static final int STEPS_VERSION = 1;

  /** An utterance that training left out. */
  public record Skipped(String name, String reason) {}

  /** Hears how a run goes, on the thread that called {@link #train}. */
  public interface Listener {
    default void progress(String pass, long done, long total) {}

    /** {@code resumed} says that an earlier run had done the step. */
    default void finished(String step, boolean resumed) {}

    default void skipped(Skipped utterance) {}
  }

  /**
   * What a run made.
   *
   * @param utterances how many it trained on, and {@code seconds} how long they are
   * @param standIns for each phone that the corpus lacks, the phone whose model it was given
   */
  public record Result(
      AcousticModel model,
      int utterances,
      double seconds,
      List<Skipped> skipped,
      Map<String, String> standIns) {}

  private final Recipe recipe;
  private Lexicon lexicon = Lexicon.standard();
  private @Nullable AcousticModel base;
  private @Nullable FrontEnd features;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Listener listener = new Listener() {};

  public Trainer(Recipe recipe) {
    this.recipe = recipe;
  }

  /** Its phones must be the model's: CMUdict's, unless {@link #base} has others. */
  public Trainer lexicon(Lexicon lexicon) {
    this.lexicon = lexicon;
    return this;
  }

  /** The model that {@link Kind#FURTHER} starts from; the default model unless set. */
  public Trainer base(AcousticModel base) {
    if (recipe.kind() != Kind.FURTHER) {
      throw new IllegalArgumentException("only the further recipe starts from a model");
    }
    List<Topology> topologies =
        base.phones().phones().stream().map(phone -> phone.hmm().topology()).toList();
    if (!(base.densities() instanceof Mixtures)
        || !topologies.stream()
            .allMatch(one -> UtteranceGraph.takes(one, topologies.get(0).size()))) {
      throw new IllegalArgumentException(
          "only Gaussian mixtures in left-to-right HMMs of one length can be trained further");
    }
    this.base = base;
    return this;
  }

  /** Other features for {@link Kind#CONTINUOUS}. They are kept as they are, with no transform. */
  public Trainer frontEnd(FrontEnd frontEnd) {
    if (recipe.kind() != Kind.CONTINUOUS) {
      throw new IllegalArgumentException("only the continuous recipe takes another front end");
    }
    features = frontEnd;
    return this;
  }

  /** All cores unless set. */
  public Trainer threads(int threads) {
    this.threads = threads;
    return this;
  }

  public Trainer listener(Listener listener) {
    this.listener = listener;
    return this;
  }

  /**
   * Writes the model to {@code folder}. Until then, finished steps are kept beside it, in a folder
   * with {@code .training} after its name.
   *
   * @throws InputException if the folder cannot take a model, or no utterance can be used
   */
  public Result train(Manifest manifest, Path folder) {
    ModelDestination destination = ModelDestination.at(folder);
    FrontEnd frontEnd = chooseFrontEnd(manifest);
    try (Workspace workspace = new Workspace(destination.folder());
        OrderedWorkers workers = new OrderedWorkers(threads);
        Corpus corpus =
            new Corpus(manifest.entries(), lexicon, workspace.folder(), workers, listener);
        Aligner aligner = new Aligner(corpus, recipe.alignment())) {
      corpus.read(frontEnd);
      String run = identify(corpus, frontEnd);
      workspace.discard(name -> !name.equals(run));
      Steps steps = new Steps(workspace.folder().resolve(run), corpus, listener);
      AcousticModel model = follow(new Stages(recipe, corpus, aligner, steps, workers), frontEnd);
      SortedMap<String, String> standIns = new TreeMap<>();
      if (recipe.kind() != Kind.FURTHER) {
        standIns = StandIns.find(corpus).byPhone();
        model = new StandIns(standIns).applyTo(model);
      }
      write(model, corpus, workspace.folder().resolve(run), destination);
      workspace.discard(run::equals);
      return result(model, corpus, standIns);
    }
  }

  private AcousticModel follow(Stages stages, FrontEnd frontEnd) {
    return switch (recipe.kind()) {
      case CONTINUOUS -> stages.continuous(frontEnd, features == null);
      case DISCRETE -> stages.discrete(frontEnd);
      case SEMI_CONTINUOUS -> stages.semiContinuous(frontEnd);
      case FURTHER -> stages.further(base());
    };
  }

  /**
   * With priors for adaptation, where the corpus has enough speakers. They are made in the run's
   * folder, so that an interruption meanwhile leaves no draft of the model behind.
   */
  private void write(AcousticModel model, Corpus corpus, Path run, ModelDestination destination) {
    List<Manifest.Entry> used = corpus.utterances().mapToObj(corpus::entry).toList();
    listener.progress("Estimating priors for adaptation", 0, 1);
    PriorEstimation.estimate(model, used, lexicon, threads, run);
    Path priors = run.resolve(Priors.FILE_NAME);
    destination.write(
        model,
        draft -> {
          if (Files.exists(priors)) {
            AtomicFile.write(draft.resolve(Priors.FILE_NAME), out -> Files.copy(priors, out));
          }
        });
  }

  private AcousticModel base() {
    return base == null ? AcousticModel.standard() : base;
  }

  private FrontEnd chooseFrontEnd(Manifest manifest) {
    if (recipe.kind() == Kind.FURTHER) {
      return base().frontEnd();
    }
    return features == null ? FrontEnds.choose(recipe, manifest.entries()) : features;
  }

  /** A name that changes with anything that would change the model. */
  private String identify(Corpus corpus, FrontEnd frontEnd) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update((recipe + " " + frontEnd.settings()).getBytes(UTF_8));
      if (recipe.kind() == Kind.FURTHER && base().densities() instanceof Mixtures start) {
        float[][] values = {start.means(), start.variances(), start.weights()};
        digest.update(Integer.toString(Arrays.deepHashCode(values)).getBytes(UTF_8));
      }
      corpus.identify(digest);
      return "v" + STEPS_VERSION + "-" + HexFormat.of().formatHex(digest.digest(), 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  private static Result result(AcousticModel model, Corpus corpus, Map<String, String> standIns) {
    return new Result(
        model,
        (int) corpus.utterances().count(),
        corpus.frames() * model.frontEnd().frameSeconds(),
        corpus.skipped().headMap(corpus.listed()).entrySet().stream()
            .map(entry -> new Skipped(corpus.entry(entry.getKey()).name(), entry.getValue()))
            .toList(),
        standIns);
  }
}
