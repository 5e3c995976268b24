package org.wilco.roger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wilco.roger.HmmFile.Gaussian;
import org.wilco.roger.HmmFile.Transition;

/** Roger's text format for an HMM (Boucher 4.4), in which states count from 1. */
final class TextHmm {
  private TextHmm() {}

  static HmmFile read(Lines lines) {
    Map<String, String> header = lines.header();
    int width = Integer.parseInt(header.getOrDefault("distribparam", "0"));
    int size = Integer.parseInt(header.getOrDefault("size", "0"));
    if (width < 1 || width > HmmFile.MAX_WIDTH || size < 1) {
      throw lines.error("an HMM begins with Name, Type, DistribParam, Size and Transitions");
    }
    // The header's count of transitions is not trusted: it is one short in Boucher's own example.
    List<Transition> labelled = new ArrayList<>();
    for (; !lines.keyword().equals("distribution"); lines.advance()) {
      lines.expectFields(4, "a transition (from, to, probability, distribution) or Distribution");
      labelled.add(
          new Transition(lines.whole(0) - 1, lines.whole(1) - 1, lines.real(2), lines.whole(3)));
    }
    List<Gaussian> distributions = new ArrayList<>();
    Map<Integer, Integer> places = new HashMap<>();
    while (lines.keyword().equals("distribution")) {
      lines.expectFields(2, "Distribution and its number");
      if (places.put(lines.whole(1), distributions.size()) != null) {
        throw lines.error("distribution " + lines.whole(1) + " stands twice");
      }
      lines.advance();
      distributions.add(gaussian(lines, width));
    }
    lines.expectFields(0, "Distribution, as the one before has its " + width + " lines");
    List<Transition> transitions = new ArrayList<>();
    for (Transition each : labelled) {
      int place = places.getOrDefault(each.distribution(), -1);
      transitions.add(new Transition(each.from(), each.to(), each.probability(), place));
    }
    return new HmmFile(header.getOrDefault("name", ""), width, size, transitions, distributions);
  }

  private static Gaussian gaussian(Lines lines, int width) {
    double[] means = new double[width];
    double[] variances = new double[width];
    for (int i = 0; i < width; i++, lines.advance()) {
      lines.expectFields(2, "a mean and a variance");
      means[i] = lines.real(0);
      variances[i] = lines.real(1);
    }
    return new Gaussian(means, variances);
  }

  static String write(HmmFile hmm) {
    StringBuilder text = new StringBuilder();
    text.append("Name          " + hmm.name() + "\nType          Continuous\n");
    text.append("DistribParam  " + hmm.width() + "\nSize          " + hmm.size() + "\n");
    text.append("Transitions   " + hmm.transitions().size() + " 0\n");
    text.append("#From  To  Probability              Distribution\n");
    for (Transition each : hmm.transitions()) {
      text.append(String.format(Locale.ROOT, "%-6d %-3d ", each.from() + 1, each.to() + 1));
      text.append(real(each.probability()) + "  " + (each.distribution() + 1) + "\n");
    }
    int label = 0;
    for (Gaussian gaussian : hmm.distributions()) {
      text.append("Distribution " + ++label + "\n");
      for (int i = 0; i < hmm.width(); i++) {
        text.append(real(gaussian.means()[i]) + "  " + real(gaussian.variances()[i]) + "\n");
      }
    }
    return text.toString();
  }

  private static String real(double value) {
    return String.format(Locale.ROOT, "%.17e", value);
  }
}
