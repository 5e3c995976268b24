package org.wilco.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.Generator;
import org.wilco.grammar.Grammar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "generate",
    description = "Print sentences of a grammar, one a line.",
    footer = {
      "",
      "Examples:",
      "  wilco generate taxi.grammar --count 20 --seed 7",
      "  wilco generate taxi.grammar --cover"
    })
final class GenerateCommand implements Callable<Integer> {
  private static final long DEFAULT_COUNT = 10;
  private static final int MAX_COUNT = 10_000_000;

  @Spec CommandSpec spec;
  @Mixin GrammarSource source;
  @Mixin MeaningOption meaning;

  @Option(names = "--count", paramLabel = "N", description = "How many to draw (default: 10).")
  @Nullable Long count;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same seed draws the same sentences (default: 1).")
  long seed = 1;

  @Option(names = "--cover", description = "Instead, print few sentences that take every arc.")
  boolean cover;

  @Override
  public Integer call() {
    if (count != null && (cover || count < 0 || count > MAX_COUNT)) {
      throw new ParameterException(
          spec.commandLine(),
          cover ? "--cover takes no --count" : "--count must be from 0 to the limit of 10,000,000");
    }
    Grammar grammar = source.review(false).grammar();
    Generator generator = new Generator(grammar, meaning.interpretation(source, grammar));
    PrintWriter out = spec.commandLine().getOut();
    Consumer<String> print = sentence -> out.append(sentence).append(System.lineSeparator());
    if (cover) {
      generator.cover(print);
    } else {
      generator.sample(count == null ? DEFAULT_COUNT : count, seed, print);
    }
    return Wilco.DONE;
  }
}
