package org.wilco.search.internal;

import java.util.Locale;
import org.wilco.model.PhoneModels;
import org.wilco.model.internal.Tuning;
import org.wilco.search.SearchSettings;

/** What a search is for. A model's {@link Tuning} has settings for each. */
public enum SearchKind {
  GRAMMAR,
  BIGRAM,
  ALIGNMENT,
  ENROLMENT,
  SPOTTING;

  public SearchSettings settings(PhoneModels phones) {
    return settings(phones.tuning());
  }

  public SearchSettings settings(Tuning tuning) {
    String kind = name().toLowerCase(Locale.ROOT);
    return new SearchSettings(
        (float) tuning.get(kind + ".beam"),
        (int) tuning.get(kind + ".min-active"),
        (int) tuning.get(kind + ".max-active"),
        (float) tuning.get(kind + ".graph-beam"),
        (float) tuning.get(kind + ".language-weight"),
        (float) tuning.get(kind + ".word-penalty"));
  }
}
