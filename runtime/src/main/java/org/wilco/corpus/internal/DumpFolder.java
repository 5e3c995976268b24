package org.wilco.corpus.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.AtomicFile;

/** A folder that gets a file for each utterance, named after its recording. */
public final class DumpFolder {
  private static final int MAX_NAME = 60;

  private final Path folder;
  private final String suffix;
  private final Map<String, Integer> uses = new HashMap<>();

  public DumpFolder(Path folder, String suffix) {
    this.folder = folder;
    this.suffix = suffix;
  }

  /** A name that comes again, as for the transmissions of a long recording, gets a number. */
  public void write(Entry entry, String text) {
    String name =
        entry.name().replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\p{Alpha}\\w{1,3}$", "");
    name = name.substring(0, Math.min(name.length(), MAX_NAME)).replaceAll("[^\\w.-]", "_");
    int use = uses.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum);
    AtomicFile.write(folder.resolve(name + (use == 1 ? "" : "~" + use) + suffix), text);
  }
}
