package org.wilco.roger;

import java.util.Arrays;

/** Roger's SilThresh and SilAvg: a run of {@code length} samples under the threshold is zeroed. */
record SilenceGate(double threshold, int length) {
  static SilenceGate of(RogerParameters parameters) {
    if (parameters.has(Setting.SIL_THRESH) != parameters.has(Setting.SIL_AVG)) {
      Setting alone = parameters.has(Setting.SIL_AVG) ? Setting.SIL_AVG : Setting.SIL_THRESH;
      throw parameters.error(alone, "stands alone; SilThresh and SilAvg go together");
    }
    return new SilenceGate(
        parameters.number(Setting.SIL_THRESH, 0, 0, 32_768),
        (int) parameters.number(Setting.SIL_AVG, 1, 0, 1e9));
  }

  float[] apply(float[] samples) {
    float[] gated = samples.clone();
    int quietFrom = 0;
    for (int i = 0; i <= gated.length; i++) {
      if (i == gated.length || Math.abs(gated[i]) > threshold) {
        if (i - quietFrom >= length) {
          Arrays.fill(gated, quietFrom, i, 0);
        }
        quietFrom = i + 1;
      }
    }
    return gated;
  }
}
