package org.wilco.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.adaptation.Adaptation;
import org.wilco.adaptation.Method;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.model.internal.Adaptable;
import picocli.CommandLine.Option;

/** The flags that choose a method of adaptation and its priors. */
final class MethodOptions {
  private static final String NONE = "none";

  @Option(
      names = "--adapt",
      paramLabel = "METHOD",
      completionCandidates = Names.class,
      description = "How to learn each voice: ${COMPLETION-CANDIDATES} (default: auto).")
  String name = Method.AUTO.toString();

  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description = "Priors from 'wilco priors' (default: the model's own).")
  @Nullable Path priors;

  /** The values of {@code --adapt}. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Stream.of(NONE), Stream.of(Method.values()).map(Method::toString))
          .iterator();
    }
  }

  boolean isNone() {
    return name.equalsIgnoreCase(NONE);
  }

  /** With {@code none} it is {@code auto}, by which a profile is then read. */
  Method method() {
    return Stream.of(Method.values())
        .filter(
            method -> isNone() ? method == Method.AUTO : name.equalsIgnoreCase(method.toString()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--adapt " + name + ": no such method; use " + String.join(", ", new Names())));
  }

  /** Makes the Gaussians the default model if these flags are for them. */
  void choose(ModelOptions models) {
    if (method() != Method.AUTO || priors != null) {
      models.needGaussians();
    }
  }

  Adaptation adaptation(AcousticModel model, @Nullable Path modelFolder) {
    if (priors != null && model.densities() instanceof Adaptable) {
      throw new InputException("--priors is for Gaussian models; leave it out with this one");
    } else if (priors != null && !Files.isRegularFile(priors)) {
      throw new InputException(priors + ": no such file");
    }
    Adaptation adaptation = Adaptation.of(model, method(), priors == null ? modelFolder : priors);
    if (priors != null) {
      adaptation.prepare();
    }
    return adaptation;
  }
}
