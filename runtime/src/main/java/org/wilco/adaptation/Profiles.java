package org.wilco.adaptation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;

/**
 * The profiles of a batch of recordings: one for each speaker's name, and where each is kept.
 *
 * <p>A folder keeps a file for each name. A file is where every speaker starts, but it learns only
 * from its owner: the speaker that it names, or else the batch's first, or one without a name.
 */
public final class Profiles {
  private static final String UNNAMED = "";

  private final Adaptation adaptation;
  private final @Nullable Path place;
  private final List<Manifest.Entry> entries;
  private final List<String> names;
  private final boolean folder;

  /** Those to be saved, by name. */
  private final Map<String, Kept> kept = new LinkedHashMap<>();

  private record Kept(Profile profile, int utterancesBefore) {}

  /**
   * Reads what {@code place} holds for the speakers of {@code entries}.
   *
   * @param place a file or a folder; one that does not exist becomes a folder if there are several
   *     speakers. With null, every speaker starts afresh and none is saved.
   * @throws InputException if a profile cannot be used
   */
  public Profiles(Adaptation adaptation, @Nullable Path place, List<Manifest.Entry> entries) {
    this.adaptation = adaptation;
    this.place = place;
    this.entries = List.copyOf(entries);
    names =
        entries.stream()
            .filter(e -> e.error() == null)
            .map(e -> key(e.speaker()))
            .distinct()
            .toList();
    folder = place != null && (Files.exists(place) ? Files.isDirectory(place) : names.size() > 1);
    if (place != null && !adaptation.method().remembers()) {
      throw new InputException(
          "--adapt " + adaptation.method() + " works on each utterance alone, and has no profile");
    }
    // Fails now, not at the first utterance, if the method lacks its priors.
    adaptation.newProfile();
    if (folder) {
      names.forEach(name -> keep(name, open(name)));
    } else if (place != null) {
      keepOwner(open(UNNAMED));
    }
  }

  private static String key(@Nullable String name) {
    return name == null ? UNNAMED : name;
  }

  private void keepOwner(Profile profile) {
    if (names.contains(profile.name())) {
      keep(profile.name(), profile);
    } else if (names.contains(UNNAMED)) {
      keep(UNNAMED, profile);
    } else if (profile.name().isEmpty() && !names.isEmpty()) {
      keep(names.get(0), profile);
    }
  }

  private void keep(String name, Profile profile) {
    if (!name.isEmpty()) {
      profile.setName(name);
    }
    kept.put(name, new Kept(profile, profile.utterances()));
  }

  private Profile open(String name) {
    return place != null && Files.exists(file(name))
        ? adaptation.read(file(name))
        : adaptation.newProfile();
  }

  /** Any name makes a plain file name, and no two the same. */
  private Path file(String name) {
    Path top = Objects.requireNonNull(place);
    String encoded = URLEncoder.encode(name, UTF_8).replace("*", "%2A");
    return folder ? top.resolve((name.isEmpty() ? "@unnamed" : encoded) + ".profile") : top;
  }

  /** The profile for a speaker's utterances. Ask once for each name, from any thread. */
  public Profile of(@Nullable String name) {
    Kept own = kept.get(key(name));
    return own == null ? open(key(name)) : own.profile;
  }

  /**
   * Enrols each speaker from the entries' audio and text.
   *
   * @param each hears of every entry in turn, with the reason if it was left out
   * @throws InputException if there are several speakers for a single file
   */
  public void enrol(Lexicon lexicon, Consumer<Optional<String>> each) {
    if (!folder && names.size() > 1) {
      throw new InputException(
          "%s: is one profile, but the manifest has %d speakers; give a folder"
              .formatted(place, names.size()));
    }
    names.stream().filter(name -> !kept.containsKey(name)).forEach(name -> keep(name, open(name)));
    for (Manifest.Entry entry : entries) {
      each.accept(enrol(entry, lexicon));
    }
  }

  private Optional<String> enrol(Manifest.Entry entry, Lexicon lexicon) {
    Audio audio;
    try {
      audio = entry.read();
    } catch (InputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
    try {
      of(entry.speaker()).enrol(audio, entry.words(), lexicon);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(entry.name() + ": " + e.getMessage());
    }
  }

  /** Writes the profiles that have learnt something, and returns them by their files. */
  public Map<Path, Profile> save() {
    Map<Path, Profile> saved = new LinkedHashMap<>();
    kept.forEach(
        (name, own) -> {
          if (own.profile.utterances() != own.utterancesBefore) {
            own.profile.save(file(name));
            saved.put(file(name), own.profile);
          }
        });
    return saved;
  }
}
