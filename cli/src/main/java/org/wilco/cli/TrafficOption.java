package org.wilco.cli;

import org.jspecify.annotations.Nullable;
import org.wilco.atc.Traffic;
import picocli.CommandLine.Option;

/** The flag that says who is on frequency. */
final class TrafficOption {
  @Option(
      names = "--traffic",
      paramLabel = "JSON",
      description = "Who is on frequency: a file, or the JSON itself.")
  @Nullable String json;

  Traffic traffic() {
    return json == null ? Traffic.UNKNOWN : Traffic.from(json);
  }
}
