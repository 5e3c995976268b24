package org.wilco.grammar.internal.readers;

import static org.wilco.grammar.internal.rules.Expr.Choice.VOID;
import static org.wilco.grammar.internal.rules.Expr.Sequence.EMPTY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Reference;
import org.wilco.grammar.internal.rules.Expr.Repeat;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;
import org.wilco.io.Source;

/**
 * One SRGS file, with its references not yet linked. What the two forms mean is here, and how they
 * are written is in their readers. A breach of the standard that leaves no doubt is only a warning.
 */
final class SrgsFile {
  private static final Pattern COUNTS = Pattern.compile("(\\d++)(?:\\s*+-\\s*+(\\d*+))?");
  private static final Map<String, String> KEY_NAMES = Map.of("star", "*", "pound", "#");

  /** A use of a rule. The {@code uri} is empty for a rule of the same file. */
  record Use(Reference reference, String uri, String mediaType) {}

  final Source source;
  final SrgsNotation form;
  final ReaderContext context;
  final Terms terms;
  final Map<String, Rule> rules = new LinkedHashMap<>();
  final Set<String> publicNames = new LinkedHashSet<>();
  final List<Use> uses = new ArrayList<>();
  final List<String> globalTags = new ArrayList<>();
  @Nullable Reference root;
  String base = "";
  String tagFormat = "";
  boolean dtmf;
  boolean complete = true;

  private final Diagnostics diagnostics;
  private String metaBase = "";
  private boolean hasLanguage;

  SrgsFile(Source source, SrgsNotation form, ReaderContext context) {
    this.source = source;
    this.form = form;
    this.context = context;
    terms = new Terms(context);
    diagnostics = context.diagnostics();
  }

  /** Reads the text, and returns this. */
  SrgsFile parsed() {
    form.parse(this);
    base = base.isEmpty() ? metaBase : base;
    if (complete && !hasLanguage && !dtmf) {
      diagnostics.warning(Place.allOf(source), "declares no language, which SRGS requires");
    }
    return this;
  }

  void version(String version, Place place) {
    if (version.isEmpty()) {
      diagnostics.warning(place, "declares no version, which SRGS requires");
    } else if (!version.equals("1.0")) {
      diagnostics.error(place, "only SRGS 1.0 is known, not " + version);
    }
  }

  void language(String language, Place place) {
    hasLanguage = true;
    if (!language.toLowerCase(Locale.ROOT).matches("en([-_].*)?")) {
      diagnostics.warning(
          place, "the language is " + language + ", but words are said as in English");
    }
  }

  void mode(String mode, Place place) {
    dtmf = mode.equals("dtmf");
    if (dtmf) {
      diagnostics.warning(place, "the keys of this DTMF grammar are taken as spoken words");
    } else if (!mode.equals("voice")) {
      diagnostics.error(place, "the mode is \"voice\" or \"dtmf\"");
    }
  }

  void meta(String name, String content) {
    metaBase = name.equals("base") ? content : metaBase;
  }

  void lexicon(Place place) {
    diagnostics.warning(place, "a lexicon is not read; give its words with --transcriptions");
  }

  void define(String name, Place place, Expr body, boolean isPublic) {
    if (name.equals("GARBAGE")) {
      diagnostics.error(place, "the name \"GARBAGE\" is reserved");
    }
    terms.define(name, place, body, rules);
    if (isPublic) {
      publicNames.add(name);
    }
  }

  Expr token(String text, Place place) {
    return terms.words(dtmf ? KEY_NAMES.getOrDefault(text, text) : text, place);
  }

  /** Null for any other name. SRGS's garbage is any amount of speech, or none. */
  static @Nullable Expr special(String name) {
    return switch (name) {
      case "NULL" -> EMPTY;
      case "VOID" -> VOID;
      case "GARBAGE" -> Expr.repeat(new Expr.Garbage(), 0, Repeat.UNBOUNDED);
      default -> null;
    };
  }

  /** Windows' free dictation, which Wilco can only pass over. */
  Expr dictation(Place place) {
    diagnostics.warning(place, "dictation is taken as unknown speech, whose words are not given");
    return Expr.repeat(new Expr.Garbage(), 1, Repeat.UNBOUNDED);
  }

  /** {@code uri} is a file, {@code #rule}, or both. */
  Expr reference(String uri, String mediaType, Place place) {
    int hash = uri.indexOf('#');
    Reference reference = new Reference(uri.substring(hash + 1), place);
    uses.add(new Use(reference, hash == 0 ? "" : uri, mediaType));
    return reference;
  }

  /**
   * {@code counts} is such as {@code 3}, {@code 1-3} or {@code 1-}. Tags alone come at most once.
   */
  Expr repeat(Expr body, String counts, @Nullable String probability, Place place) {
    Matcher range = COUNTS.matcher(counts.strip());
    if (!range.matches()) {
      diagnostics.error(place, "expected a repeat such as 3, 0-1 or 1-");
      return body;
    }
    String most = range.group(2) == null ? range.group(1) : range.group(2);
    Expr repeated = terms.repeat(body, range.group(1), most, place);
    double again = probability == null ? Repeat.EVEN : Terms.number(probability);
    if (probability != null && !(again >= 0 && again <= 1)) {
      diagnostics.error(place, "a repeat's probability is a number from 0 to 1");
    } else if (repeated != body && repeated instanceof Repeat repeat) {
      return body.isOnlyTags()
          ? Expr.repeat(body, Math.min(1, repeat.min()), 1)
          : new Repeat(body, repeat.min(), repeat.max(), again);
    }
    return repeated;
  }
}
