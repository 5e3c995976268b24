package org.wilco.server;

import com.github.kwhat.jnativehook.GlobalScreen;
import com.github.kwhat.jnativehook.NativeHookException;
import com.github.kwhat.jnativehook.keyboard.NativeKeyEvent;
import com.github.kwhat.jnativehook.keyboard.NativeKeyListener;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.wilco.io.InputException;
import org.wilco.io.Spelling;

/**
 * One key of this machine's keyboard, whichever window has the focus. The system's hook offers
 * every key; the others are dropped here, unseen by the rest of Wilco and by any log.
 */
final class GlobalKey {
  private static final Logger HOOK_LOG = Logger.getLogger("com.github.kwhat.jnativehook");
  private static final String LIBRARY_FOLDER = "jnativehook.lib.path";

  private static final Map<String, Integer> SIDES =
      Map.of(
          "LEFT_", NativeKeyEvent.KEY_LOCATION_LEFT, "RIGHT_", NativeKeyEvent.KEY_LOCATION_RIGHT);

  final String name;
  private final int code;

  /** For a key that the keyboard has twice, the one that is meant; unknown means both. */
  private final int location;

  private GlobalKey(String name, int code, int location) {
    this.name = name;
    this.code = code;
    this.location = location;
  }

  /**
   * Takes such as {@code F8}, {@code scroll-lock} or {@code right-control}. Nothing is hooked yet.
   */
  static GlobalKey named(String given) {
    String name =
        given.strip().toUpperCase(Locale.ROOT).replaceAll("[ -]", "_").replace("CTRL", "CONTROL");
    String side = name.replaceFirst("^(LEFT_|RIGHT_)(CONTROL|ALT|META)$", "$1");
    String key = SIDES.containsKey(side) ? name.substring(side.length()) : name;
    Map<String, Integer> codes = codes();
    Integer code = codes.get(key);
    if (code == null) {
      throw new InputException(
          "there is no key \""
              + given
              + "\"; keys are such as F8, PAUSE and RIGHT_CONTROL"
              + Spelling.suggestion(name, codes.keySet()));
    }
    return new GlobalKey(name, code, SIDES.getOrDefault(side, NativeKeyEvent.KEY_LOCATION_UNKNOWN));
  }

  /** Tells {@code listener} as the key goes down and up, until what is returned has been run. */
  Runnable watch(Consumer<Boolean> listener) {
    if (System.getProperty("os.name").equals("Linux") && System.getenv("DISPLAY") == null) {
      throw cannotWatch("there is no X display");
    }
    HOOK_LOG.setLevel(Level.OFF);
    try {
      load();
      GlobalScreen.registerNativeHook();
    } catch (NativeHookException | IOException | LinkageError e) {
      throw cannotWatch(Objects.toString(e.getMessage(), "the system refused"));
    }
    NativeKeyListener hook = new Hook(listener);
    GlobalScreen.addNativeKeyListener(hook);
    return () -> {
      GlobalScreen.removeNativeKeyListener(hook);
      try {
        GlobalScreen.unregisterNativeHook();
      } catch (NativeHookException e) {
        throw cannotWatch(String.valueOf(e.getMessage()));
      }
    };
  }

  /** Left alone, the library would unpack itself beside its jar, which may be read-only. */
  private static synchronized void load() throws IOException {
    if (System.getProperty(LIBRARY_FOLDER) == null) {
      File folder = Files.createTempDirectory("wilco-key-").toFile();
      folder.deleteOnExit();
      System.setProperty(LIBRARY_FOLDER, folder.toString());
      try {
        GlobalScreen.isNativeHookRegistered();
      } finally {
        for (File unpacked : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
          unpacked.deleteOnExit();
        }
      }
    }
  }

  private static Map<String, Integer> codes() {
    Map<String, Integer> codes = new TreeMap<>();
    for (Field field : NativeKeyEvent.class.getFields()) {
      if (field.getName().startsWith("VC_") && !field.getName().equals("VC_UNDEFINED")) {
        try {
          codes.put(field.getName().substring("VC_".length()), field.getInt(null));
        } catch (IllegalAccessException e) {
          throw new LinkageError("a public constant cannot be read", e);
        }
      }
    }
    return codes;
  }

  private InputException cannotWatch(String why) {
    return new InputException("cannot watch the key " + name + ": " + why);
  }

  private final class Hook implements NativeKeyListener {
    private final Consumer<Boolean> listener;
    private boolean down;

    Hook(Consumer<Boolean> listener) {
      this.listener = listener;
    }

    @Override
    public void nativeKeyPressed(NativeKeyEvent event) {
      see(event, true);
    }

    @Override
    public void nativeKeyReleased(NativeKeyEvent event) {
      see(event, false);
    }

    /** A key that is held down repeats its press. */
    private void see(NativeKeyEvent event, boolean pressed) {
      if (event.getKeyCode() == code
          && (location == NativeKeyEvent.KEY_LOCATION_UNKNOWN || event.getKeyLocation() == location)
          && pressed != down) {
        down = pressed;
        listener.accept(pressed);
      }
    }
  }
}
