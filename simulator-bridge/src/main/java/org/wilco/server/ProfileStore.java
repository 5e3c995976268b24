package org.wilco.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.adaptation.Adaptation;
import org.wilco.adaptation.Profile;
import org.wilco.io.InputException;
import org.wilco.recognizer.Speaker;

/**
 * The server's folder of profiles, laid out as {@code adapt} writes one. A profile is lent to one
 * position at a time, so that no position can change what another hears.
 */
final class ProfileStore implements AutoCloseable {
  private static final String SUFFIX = ".profile";
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._-]{0,39}");
  private static final Pattern FILE_NAME =
      Pattern.compile("((?:[\\w.+-]|%\\p{XDigit}{2})+)\\.profile");
  private static final int MAX_PROFILES = 500;

  /** A page that is reloaded may ask for its profile just before its old socket has closed. */
  private static final long RETURN_MILLIS = 1000;

  private final @Nullable Adaptation adaptation;
  private final @Nullable Path folder;
  private final Map<String, CountDownLatch> lent = new ConcurrentHashMap<>();

  /** All learning shares one thread, so that it never crowds out the decoding of live speech. */
  private final ExecutorService learner = Executors.newSingleThreadExecutor();

  /** With no {@code adaptation} nothing is learnt, and with no {@code folder} nothing is kept. */
  ProfileStore(@Nullable Adaptation adaptation, @Nullable Path folder) {
    this.adaptation = adaptation;
    this.folder = folder;
  }

  /** A voice that is kept nowhere. */
  Speaker stranger() {
    return adaptation == null ? Speaker.unadapted() : adaptation.newProfile();
  }

  List<String> names() {
    if (adaptation == null || folder == null || !Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> FILE_NAME.matcher(String.valueOf(file.getFileName())))
          .filter(Matcher::matches)
          .map(file -> URLDecoder.decode(file.group(1), UTF_8))
          .filter(NAME.asMatchPredicate())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /** Lends the profile of this name, which is made if there is none, until {@link #giveBack}. */
  Profile borrow(String name) {
    if (adaptation == null || folder == null) {
      throw new InputException("this server keeps no profiles");
    } else if (!NAME.matcher(name).matches()) {
      throw new InputException(
          "a profile's name is up to 40 letters, digits, spaces or any of . _ -");
    }
    boolean exists = Files.exists(file(name));
    if (!exists && names().size() >= MAX_PROFILES) {
      throw new InputException("the server is at its limit of " + MAX_PROFILES + " profiles");
    }
    claim(name);
    try {
      Profile profile = exists ? adaptation.read(file(name)) : adaptation.newProfile();
      if (!exists) {
        save(name, profile);
      }
      return profile;
    } catch (InputException e) {
      giveBack(name);
      throw e;
    }
  }

  void giveBack(String name) {
    Optional.ofNullable(lent.remove(key(name))).ifPresent(CountDownLatch::countDown);
  }

  void save(String name, Profile profile) {
    profile.save(file(name));
  }

  void inBackground(Runnable learning) {
    if (!learner.isShutdown()) {
      learner.execute(learning);
    }
  }

  @Override
  public void close() {
    learner.shutdown();
  }

  private void claim(String name) {
    try {
      for (CountDownLatch holder;
          (holder = lent.putIfAbsent(key(name), new CountDownLatch(1))) != null; ) {
        if (!holder.await(RETURN_MILLIS, TimeUnit.MILLISECONDS)) {
          throw new InputException("the profile \"" + name + "\" is in use at another position");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("the server is stopping", e);
    }
  }

  /** On some file systems, names that differ only in case are one file. */
  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private Path file(String name) {
    return requireNonNull(folder).resolve(URLEncoder.encode(name, UTF_8) + SUFFIX);
  }
}
