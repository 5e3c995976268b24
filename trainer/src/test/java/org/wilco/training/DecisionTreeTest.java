package org.wilco.training;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wilco.model.AcousticModel;
import org.wilco.model.PhoneModels;
import org.wilco.network.Position;
import org.wilco.training.DecisionTree.Limits;
import org.wilco.training.DecisionTree.Seen;

class DecisionTreeTest {
  private static final PhoneModels PHONES = AcousticModel.standard().phones();

  /** Apart, nasals and the rest have a variance of 1; together, of 1 + 3². */
  private static final double GAIN = 0.5 * 200 * Math.log(10);

  private static Triphone before(String right) {
    return new Triphone(
        PHONES.indexOf("EH"), PHONES.silence(), PHONES.indexOf(right), Position.BEGIN);
  }

  private static Seen fiftyFrames(String right, double mean) {
    return new Seen(before(right), new double[] {50, 50 * mean, 50 * (1 + mean * mean)});
  }

  private static DecisionTree tree(double leastFrames, double leastGain) {
    List<Seen> seen =
        List.of(
            fiftyFrames("M", 3), fiftyFrames("N", 3), fiftyFrames("L", -3), fiftyFrames("D", -3));
    return new DecisionTree(seen, Triphones.questions(PHONES), new Limits(leastFrames, leastGain));
  }

  @Test
  void anUnseenContextJoinsItsClass() {
    DecisionTree tree = tree(10, 1);

    assertSame(tree.leaf(before("M")), tree.leaf(before("NG")));
    assertSame(tree.leaf(before("L")), tree.leaf(before("K")));
    assertNotSame(tree.leaf(before("M")), tree.leaf(before("L")));
  }

  @Test
  void aSplitNeedsItsGainAndItsFrames() {
    assertFalse(tree(100, GAIN - 0.01).isLeaf());
    assertTrue(tree(100, GAIN + 0.01).isLeaf());
    assertTrue(tree(101, 1).isLeaf());
  }
}
