package org.wilco.frontend;

import java.util.ArrayList;
import java.util.List;

/** How a feature vector is put together from the cepstra around its frame ({@code -feat}). */
final class FeatureLayout {
  /** No layout looks further than this many frames to either side. */
  static final int REACH = 4;

  private static final List<String> NAMES =
      List.of(
          "1s_c_d_dd",
          "1s_c",
          "1s_c_d",
          "1s_c_d_ld_dd",
          "1s_3c",
          "1s_4c",
          "s2_4x",
          "s3_1x39",
          "1s_12c_12d_3p_12dd",
          "cep",
          "cep_dcep");

  /** Cepstra {@code from} up to {@code to}, summed over frame offsets with alternating signs. */
  private record Part(int from, int to, int... offsets) {}

  private static final int[] STATIC = {0};
  private static final int[] DELTA = {2, -2};
  private static final int[] LONG_DELTA = {4, -4};
  private static final int[] DOUBLE_DELTA = {3, -1, -3, 1};

  private final Part[] parts;

  FeatureLayout(Parameters parameters, int cepstra) {
    List<Part> energy = parts(0, 1, STATIC, DELTA, DOUBLE_DELTA);
    List<Part> last = parts(1, cepstra, DOUBLE_DELTA);
    List<Part> layout =
        switch (parameters.choice("-feat", NAMES)) {
          case "1s_c", "cep" -> parts(0, cepstra, STATIC);
          case "1s_c_d", "cep_dcep" -> parts(0, cepstra, STATIC, DELTA);
          case "1s_c_d_ld_dd" -> parts(0, cepstra, STATIC, DELTA, LONG_DELTA, DOUBLE_DELTA);
          case "1s_3c" -> stacked(cepstra, 3);
          case "1s_4c" -> stacked(cepstra, 4);
          case "s2_4x" -> join(parts(1, cepstra, STATIC, DELTA, LONG_DELTA), energy, last);
          case "s3_1x39", "1s_12c_12d_3p_12dd" ->
              join(parts(1, cepstra, STATIC, DELTA), energy, last);
          default -> parts(0, cepstra, STATIC, DELTA, DOUBLE_DELTA);
        };
    parts = layout.toArray(new Part[0]);
  }

  private static List<Part> parts(int from, int to, int[]... kinds) {
    List<Part> parts = new ArrayList<>();
    for (int[] offsets : kinds) {
      parts.add(new Part(from, to, offsets));
    }
    return parts;
  }

  private static List<Part> stacked(int cepstra, int reach) {
    List<Part> parts = new ArrayList<>();
    for (int offset = -reach; offset <= reach; offset++) {
      parts.add(new Part(0, cepstra, offset));
    }
    return parts;
  }

  private static List<Part> join(List<Part> first, List<Part> second, List<Part> third) {
    first.addAll(second);
    first.addAll(third);
    return first;
  }

  int width() {
    int width = 0;
    for (Part part : parts) {
      width += part.to - part.from;
    }
    return width;
  }

  /** The first and last frames stand in for those beyond the ends. */
  void assemble(Frames cepstra, int frame, float[] vector) {
    int at = 0;
    for (Part part : parts) {
      float sign = 1;
      for (int k = 0; k < part.offsets.length; k++, sign = -sign) {
        int source = Math.max(0, Math.min(cepstra.count() - 1, frame + part.offsets[k]));
        for (int i = part.from, j = at; i < part.to; i++, j++) {
          vector[j] = (k == 0 ? 0 : vector[j]) + sign * cepstra.get(source, i);
        }
      }
      at += part.to - part.from;
    }
  }
}
