package org.wilco.training;

import org.wilco.model.Hmm;
import org.wilco.model.PhoneModels;
import org.wilco.network.Position;

/** A phone between its neighbours, each by its index in the model. */
record Triphone(int phone, int left, int right, Position position) {
  Hmm hmm(PhoneModels models) {
    return models.hmm(phone, left, right, position);
  }
}
