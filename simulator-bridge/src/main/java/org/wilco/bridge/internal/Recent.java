package org.wilco.bridge.internal;

import java.util.LinkedHashMap;
import java.util.Map;

/** Maps that stay small through a long run. */
public final class Recent {
  private Recent() {}

  /** A map that forgets what was used longest ago. It is not safe for several threads. */
  public static <K, V> Map<K, V> map(int most) {
    return new LinkedHashMap<>(16, 0.75f, true) {
      private static final long serialVersionUID = 1L;

      @Override
      protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return size() > most;
      }
    };
  }
}
