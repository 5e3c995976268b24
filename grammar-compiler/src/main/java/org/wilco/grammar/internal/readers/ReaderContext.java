package org.wilco.grammar.internal.readers;

import java.util.Set;
import org.wilco.io.Diagnostics;

/**
 * What all the files of one grammar are read with.
 *
 * @param supplied the names of rules that the grammar may leave to its host; they become slots
 */
public record ReaderContext(GrammarFiles files, Set<String> supplied, Diagnostics diagnostics) {
  public ReaderContext(GrammarFiles files) {
    this(files, Set.of(), new Diagnostics());
  }
}
