package org.wilco.adaptation;

import java.util.List;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;

/**
 * Vocal-tract length normalization: of a few warps of the frequency axis, the one under which the
 * speech is most likely. The tally holds the frames compared, then each warp's score.
 */
final class VocalTract implements Learner {
  /** No warp stands first, and so wins a tie. */
  private static final List<String> WARPS =
      List.of("1", "0.84", "0.88", "0.92", "0.96", "1.04", "1.08", "1.12", "1.16", "1.2");

  /** The warp is settled after this many frames of speech. */
  private static final int CHOICE_FRAMES = 1000;

  private final List<AcousticModel> warped;

  VocalTract(Basis basis) {
    FrontEnd frontEnd = basis.model.frontEnd();
    warped =
        WARPS.stream()
            .map(warp -> warp.equals("1") ? frontEnd : frontEnd.with("-warp", warp))
            .map(basis.model::with)
            .toList();
  }

  @Override
  public int tallySize() {
    return 1 + warped.size();
  }

  @Override
  public void observe(AlignedSpeech aligned, Memory memory) {
    if (memory.tally[0] < CHOICE_FRAMES) {
      compare(aligned, memory.tally);
    }
  }

  private void compare(AlignedSpeech aligned, double[] tally) {
    Evidence speech = aligned.evidence().speech(warped.get(0).phones());
    tally[0] += speech.weight();
    for (int i = 0; i < warped.size(); i++) {
      FrontEnd frontEnd = warped.get(i).frontEnd();
      Frames features = frontEnd.features(aligned.speech().cepstra(frontEnd));
      tally[1 + i] += speech.with(features).logLikelihood(warped.get(i).densities());
    }
  }

  @Override
  public AcousticModel estimate(Memory memory) {
    return warped.get(Matrices.best(memory.tally, 1, tallySize()) - 1);
  }

  @Override
  public boolean isRapid() {
    return true;
  }
}
