package org.wilco.scoring;

import java.util.List;

/** All the counts of some trials. */
record Score(WordCounts words, Outcomes commands, Outcomes transmissions, Outcomes callsigns) {
  static Score of(List<Trial> trials) {
    Score sum = new Score(WordCounts.NONE, Outcomes.NONE, Outcomes.NONE, Outcomes.NONE);
    for (Trial trial : trials) {
      sum = sum.plus(trial.score());
    }
    return sum;
  }

  private Score plus(Score other) {
    return new Score(
        words.plus(other.words),
        commands.plus(other.commands),
        transmissions.plus(other.transmissions),
        callsigns.plus(other.callsigns));
  }
}
