package org.wilco.model.internal.neural;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.model.Hmm;
import org.wilco.network.Position;

class BiphonesTest {
  @ParameterizedTest
  @CsvSource({"BEGIN, true", "SINGLE, true", "INTERNAL, false", "END, false"})
  void theSearchAsksForTheStatesThatTrainingFits(Position position, boolean beginsWord) {
    for (int left = 0; left < Biphones.COUNT; left++) {
      for (int phone = 1; phone < Biphones.COUNT; phone++) {
        Hmm hmm = Biphones.models().hmm(phone, left, (left + phone) % Biphones.COUNT, position);
        assertEquals(Biphones.entered(left, phone, beginsWord), hmm.state(0));
        assertEquals(Biphones.later(Biphones.first(left, phone)), hmm.state(1));
      }
    }
  }
}
