package org.wilco.grammar;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.wilco.automaton.Distribution;
import org.wilco.automaton.PathCover;
import org.wilco.grammar.internal.compiler.CompiledGrammar;
import org.wilco.grammar.internal.workbench.Interpretation;
import org.wilco.io.InputException;

/**
 * Makes sentences of a grammar. An open slot comes out as {@code $name} and unknown speech as
 * {@code <unk>}, which a {@link Validation} accepts in their places.
 */
public final class Generator {
  /** The sentence of no words is drawn again, as is one that the task refuses, but not for ever. */
  private static final int MOST_DRAWS = 1000;

  private final CompiledGrammar grammar;
  private final Interpretation task;

  public Generator(Grammar grammar) {
    this(grammar, Interpretation.NONE);
  }

  /** Internal: draws only what the {@code task} accepts, and marks the rest in a cover with "!". */
  public Generator(Grammar grammar, Interpretation task) {
    this.task = task;
    this.grammar = grammar.filled().flattened().compiled();
    if (this.grammar.words().isVoid()) {
      throw new InputException("the grammar has no sentence to generate");
    }
  }

  /** Draws sentences by their probabilities. A seed always gives the same ones. */
  public void sample(long count, long seed, Consumer<String> sentences) {
    Distribution distribution = new Distribution(grammar.words());
    SplittableRandom random = new SplittableRandom(seed);
    for (long i = 0; i < count; i++) {
      sentences.accept(draw(distribution, random));
    }
  }

  private String draw(Distribution distribution, SplittableRandom random) {
    boolean refused = false;
    for (int draws = 0; draws < MOST_DRAWS; draws++) {
      String sentence = grammar.symbols().sentence(distribution.sample(random));
      if (!sentence.isEmpty() && !task.refuses(sentence)) {
        return sentence;
      }
      refused |= !sentence.isEmpty();
    }
    if (refused) {
      throw new InputException(
          "1,000 sentences in a row were refused for their meaning; --grammar-only prints them");
    }
    return "";
  }

  /** Makes few sentences that together take every arc of the optimized word automaton. */
  public void cover(Consumer<String> sentences) {
    PathCover.cover(
        grammar.words(),
        labels -> {
          String sentence = grammar.symbols().sentence(labels);
          if (!sentence.isEmpty()) {
            sentences.accept(task.refuses(sentence) ? "! " + sentence : sentence);
          }
        });
  }
}
