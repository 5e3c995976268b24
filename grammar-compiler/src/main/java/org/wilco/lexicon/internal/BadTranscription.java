package org.wilco.lexicon.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.wilco.io.Diagnostics.Diagnostic;
import org.wilco.io.InputException;

/** A word is needed, and its lines in a transcription file cannot be used. */
public final class BadTranscription extends InputException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> faults;

  public BadTranscription(List<Diagnostic> faults) {
    super(faults.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  public List<Diagnostic> faults() {
    return faults;
  }
}
