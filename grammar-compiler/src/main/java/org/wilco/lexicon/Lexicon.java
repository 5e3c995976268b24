package org.wilco.lexicon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.wilco.io.Diagnostics;
import org.wilco.io.Diagnostics.Diagnostic;
import org.wilco.io.InputException;
import org.wilco.io.Source;
import org.wilco.io.Spelling;
import org.wilco.io.TextFile;
import org.wilco.io.internal.TextDecoder;
import org.wilco.io.internal.Warnings;
import org.wilco.lexicon.TranscriptionReader.Listing;
import org.wilco.lexicon.internal.BadTranscription;

/**
 * How words are said: by a transcription, else by CMUdict, else from the word's parts, with
 * letter-to-sound for the parts that nobody lists. Letter case does not matter. It is immutable,
 * and threads may share it.
 */
public final class Lexicon {
  /** Where a word's pronunciations come from. */
  public enum Origin {
    TRANSCRIBED,
    DICTIONARY,
    /** From listed words, numbers and letters, as for {@code flight_level} or {@code 5_15}. */
    COMPOSED,
    /** By letter-to-sound, in whole or in part. */
    GUESSED,
    /** The word cannot be said. */
    NONE
  }

  /** The ways of saying a word, each a list of the model's phones, the commonest first. */
  public record Entry(Origin origin, List<List<String>> pronunciations) {
    static final Entry NONE = new Entry(Origin.NONE, List.of());

    public Entry {
      pronunciations = List.copyOf(pronunciations);
    }
  }

  /** The most letters in a word that is composed, and the most phones in a transcription. */
  static final int MAX_LENGTH = 200;

  private static final int MAX_REMEMBERED = 200_000;
  private static final Lexicon STANDARD = new Lexicon(PhoneSet.CMU, Map.of());

  private final PhoneSet phoneSet;
  private final Map<String, Listing> transcriptions;
  private final Map<String, Entry> listed = new ConcurrentHashMap<>();
  private final Map<String, Entry> composed = new ConcurrentHashMap<>();

  private Lexicon(PhoneSet phoneSet, Map<String, Listing> transcriptions) {
    this.phoneSet = phoneSet;
    this.transcriptions = transcriptions;
  }

  /** The lexicon of the default model's 39 phones, onto which TIMIT's are mapped. */
  public static Lexicon standard() {
    return STANDARD;
  }

  /**
   * A lexicon for a model with these phones. Transcriptions may use them as they are. CMUdict and
   * letter-to-sound serve the words whose phones the model has, in either letter case.
   */
  public static Lexicon forPhones(Collection<String> phones) {
    return new Lexicon(new PhoneSet(phones), Map.of());
  }

  /**
   * Adds a transcription file, Roger's or CMUdict's. Its words lose their earlier entries. A line
   * that cannot be used is an {@link InputException} only when its word is looked up.
   */
  public Lexicon with(Path file) {
    return with(TextDecoder.decodeList(TextFile.bytes(file), file.toString()), file.toString());
  }

  /** Adds transcriptions from text; {@code name} stands for it in errors. */
  public Lexicon with(String text, String name) {
    Diagnostics diagnostics = new Diagnostics();
    Lexicon lexicon = with(new Source(name, text), diagnostics);
    for (Diagnostic doubt : diagnostics.list()) {
      Warnings.give(name, Math.max(1, doubt.place().line()), doubt.message());
    }
    return lexicon;
  }

  /** Adds what can be read of {@code source}, and warns of the rest. */
  public Lexicon with(Source source, Diagnostics diagnostics) {
    Map<String, Listing> all = new HashMap<>(transcriptions);
    all.putAll(TranscriptionReader.read(source, phoneSet, diagnostics));
    return new Lexicon(phoneSet, all);
  }

  /** The model's phones, in alphabetical order and without {@code SIL}. */
  public List<String> phones() {
    return List.copyOf(phoneSet.phones());
  }

  /** Whether the model has all of these phones. */
  public boolean hasPhones(List<String> phones) {
    return phoneSet.phones().containsAll(phones) || phones.equals(PhoneSet.SILENT);
  }

  /** At least one list of phones; a word that cannot be said is an {@link InputException}. */
  public List<List<String>> pronunciations(String word) {
    Entry entry = lookUp(word);
    if (entry.origin == Origin.NONE) {
      throw new InputException("no pronunciation for \"" + word + "\"; give it a transcription");
    }
    return entry.pronunciations;
  }

  /** Whether a transcription lists the word. It consults nothing else, and so is quick. */
  public boolean transcribes(String word) {
    return transcriptions.containsKey(Spelling.fold(word));
  }

  public Entry lookUp(String word) {
    Entry entry = listed(word);
    if (entry.origin != Origin.NONE || word.length() > MAX_LENGTH) {
      return entry;
    }
    return recall(composed, word, token -> new Composer(this).compose(token));
  }

  /** The entry of a word that a transcription or CMUdict lists. */
  Entry listed(String word) {
    return recall(listed, word, this::find);
  }

  private static Entry recall(
      Map<String, Entry> memory, String word, Function<String, Entry> make) {
    Entry entry = memory.get(word);
    if (entry == null) {
      entry = make.apply(word);
      if (memory.size() >= MAX_REMEMBERED) {
        memory.clear();
      }
      memory.put(word, entry);
    }
    return entry;
  }

  private Entry find(String word) {
    String key = Spelling.fold(word);
    Listing listing = transcriptions.get(key);
    if (listing != null) {
      if (!listing.faults().isEmpty()) {
        throw new BadTranscription(listing.faults());
      }
      return new Entry(Origin.TRANSCRIBED, listing.ways());
    }
    List<List<String>> ways = fromCmu(CmuDict.find(key));
    return ways.isEmpty() ? Entry.NONE : new Entry(Origin.DICTIONARY, ways);
  }

  /** Those of {@code ways} that the model has the phones for, in its own phones. */
  List<List<String>> fromCmu(List<List<String>> ways) {
    List<List<String>> own = new ArrayList<>();
    for (List<String> way : ways) {
      List<String> phones = phoneSet.fromCmu(way);
      if (phones != null && !own.contains(phones)) {
        own.add(phones);
      }
    }
    return own;
  }
}
