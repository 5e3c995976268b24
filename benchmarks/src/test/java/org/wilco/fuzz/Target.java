package org.wilco.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.wilco.io.InputException;
import org.wilco.io.internal.Warnings;

/**
 * The parsers that Wilco has of its own. Each reads a {@link FuzzInput} and then uses what it has
 * read. Anything thrown but an {@link InputException} is a fault.
 */
enum Target {
  ROGER_GRAMMAR(input -> GrammarTargets.grammar("", input)),
  JSGF(input -> GrammarTargets.grammar("#JSGF V1.0;", input)),
  SRGS_ABNF(input -> GrammarTargets.grammar("#ABNF 1.0;", input)),
  SRGS_XML(input -> GrammarTargets.grammar("<?xml version=\"1.0\"?>", input)),
  NETWORK(GrammarTargets::network),
  WORD_LISTS(GrammarTargets::wordLists),
  LANGUAGE_MODEL(CorpusTargets::languageModel),
  MANIFEST(CorpusTargets::manifest),
  AUDIO(SoundTargets::audio),
  FRONT_END(SoundTargets::frontEnd),
  MODEL(SoundTargets::model),
  ROGER_MODEL(SoundTargets::rogerModel),
  PROFILE(SoundTargets::profile),
  AIRSPACE(AtcTargets::airspace),
  EXERCISE(AtcTargets::exercise),
  TRANSMISSION(AtcTargets::transmission),
  SIMULATOR(AtcTargets::simulator);

  private interface Reading {
    void take(FuzzInput input) throws IOException;
  }

  private final Reading reading;

  Target(Reading reading) {
    this.reading = reading;
  }

  /** Reads the bytes as files in {@code folder}, which is emptied. Empty if they were taken. */
  Optional<String> refusal(byte[] bytes, Path folder) throws IOException {
    Warnings unheard = Warnings.to(warning -> {});
    try (unheard) {
      reading.take(new FuzzInput(bytes, folder));
      return Optional.empty();
    } catch (InputException e) {
      Oracle.requireWorded(e);
      return Optional.of(e.getMessage());
    }
  }

  /** The name of the folder with its inputs. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
