package org.wilco.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;
import org.wilco.selection.Selection;
import org.wilco.selection.Selection.Scoring;
import org.wilco.selection.Selection.Search;
import picocli.CommandLine.Option;

/** The flag that turns on Gaussian selection. */
final class SelectionOption {
  private static final String FORM = "SIZE[,CUTOFF][,tree][,best]";

  @Option(
      names = "--selection",
      paramLabel = FORM,
      description = "Score only shortlists of Gaussians, as Roger did. It needs --adapt none.")
  @Nullable String choice;

  void apply(ModelOptions models, AdaptOptions adaptation) {
    if (choice == null) {
      return;
    }
    Matcher parts = Pattern.compile("(\\d{1,4})(?:,(\\d{1,6}))?(,tree)?(,best)?").matcher(choice);
    int size = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    if (Integer.bitCount(size) != 1 || size > Selection.MAX_CODEWORDS) {
      throw wrong("expected " + FORM + ", with a power of two up to " + Selection.MAX_CODEWORDS);
    }
    if (!adaptation.method.isNone() || adaptation.profile != null) {
      throw wrong("shortlists do not follow a voice; add --adapt none, and give no profile");
    }
    models.needGaussians();
    AcousticModel model = models.model();
    if (!(model.densities() instanceof Mixtures mixtures)) {
      throw wrong("the model has no diagonal mixtures to select from");
    }
    int cutoff = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
    Search search = parts.group(3) == null ? Search.FULL : Search.TREE;
    Scoring scoring = parts.group(4) == null ? Scoring.SUM : Scoring.BEST;
    int floor = Selection.usualFloor(mixtures);
    models.replaceModel(
        model.with(Selection.count(mixtures, size, search).shortlists(cutoff, floor, scoring)));
  }

  private InputException wrong(String cause) {
    return new InputException("--selection " + choice + ": " + cause);
  }
}
