package org.wilco.model;

import org.wilco.quantization.Codebook;

/** Turns one stream of a frame into the codewords that explain it best. Immutable. */
public sealed interface Quantizer permits Quantizer.Nearest, GaussianCodebook {
  /** The number of codewords. */
  int size();

  int width();

  /** How many codewords stand for a frame. */
  int kept();

  /**
   * Writes {@link #kept()} pairs from {@code symbols[at]} on: a codeword, and its share of the
   * frame. The best comes first, and the shares sum to one.
   *
   * @param scratch room for {@link #size()} values
   */
  void quantize(float[] vector, float[] scratch, float[] symbols, int at);

  /** The hard decision of a discrete model. */
  record Nearest(Codebook codebook) implements Quantizer {
    @Override
    public int size() {
      return codebook.size();
    }

    @Override
    public int width() {
      return codebook.width();
    }

    @Override
    public int kept() {
      return 1;
    }

    @Override
    public void quantize(float[] vector, float[] scratch, float[] symbols, int at) {
      symbols[at] = codebook.nearest(vector, scratch);
      symbols[at + 1] = 1;
    }
  }
}
