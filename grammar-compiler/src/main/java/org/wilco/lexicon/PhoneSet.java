package org.wilco.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wilco.io.internal.Resources;

/** The phones of a model, and how TIMIT's and CMUdict's phones are written in them. */
final class PhoneSet {
  static final List<String> CMU_PHONES =
      fields(
          "AA AE AH AO AW AY B CH D DH EH ER EY F G HH IH IY JH K L M N NG OW OY P R S SH T TH UH"
              + " UW V W Y Z ZH");

  static final PhoneSet CMU = new PhoneSet(CMU_PHONES);

  /** The pronunciation of a word that is a pause. */
  static final List<String> SILENT = List.of("SIL");

  private final Set<String> phones;
  private final Map<String, String> byLowerCase = new HashMap<>();
  private final Map<String, List<String>> ofCmuPhone = new HashMap<>();

  PhoneSet(Collection<String> phones) {
    this.phones = new LinkedHashSet<>(new TreeSet<>(phones));
    this.phones.remove("SIL");
    this.phones.forEach(phone -> byLowerCase.put(lower(phone), phone));
    for (String phone : CMU_PHONES) {
      String own = own(phone);
      String stop = phone.equals("CH") ? "T" : phone.equals("JH") ? "D" : phone;
      String closure = byLowerCase.get(lower(stop).concat("cl"));
      if (own != null) {
        ofCmuPhone.put(phone, closure == null ? List.of(own) : List.of(closure, own));
      }
    }
  }

  Set<String> phones() {
    return phones;
  }

  /** Whether a transcription may hold this phone. */
  boolean knows(String phone) {
    return own(phone) != null || !mapped(List.of(phone)).isEmpty();
  }

  /** Written phones, all known, in this set. A word of nothing but pauses is one silence. */
  List<List<String>> translate(List<String> written) {
    List<List<String>> ways = Variants.START;
    int at = 0;
    while (at < written.size()) {
      String own = own(written.get(at));
      List<List<String>> next = own == null ? List.of() : List.of(List.of(own));
      int length = 1;
      if (own == null && at + 1 < written.size()) {
        next = mapped(written.subList(at, at + 2));
        length = next.isEmpty() ? 1 : 2;
      }
      ways = Variants.join(ways, next.isEmpty() ? mapped(written.subList(at, at + 1)) : next);
      at += length;
    }
    return ways.contains(List.of()) ? List.of(SILENT) : ways;
  }

  /** CMU phones in this set, with closures if it has them; null if it lacks one of the phones. */
  @Nullable List<String> fromCmu(List<String> cmu) {
    List<String> result = new ArrayList<>();
    for (String phone : cmu) {
      List<String> own = ofCmuPhone.get(phone);
      if (own == null) {
        return null;
      }
      result.addAll(own);
    }
    return List.copyOf(result);
  }

  /** The set's own spelling of a phone, which may be in another case or carry a stress digit. */
  private @Nullable String own(String phone) {
    if (phones.contains(phone)) {
      return phone;
    }
    String own = byLowerCase.get(lower(phone));
    return own != null ? own : byLowerCase.get(unstressed(phone));
  }

  private List<List<String>> mapped(List<String> timit) {
    List<String> key = new ArrayList<>();
    for (String phone : timit) {
      key.add(unstressed(phone));
    }
    List<List<String>> ways = new ArrayList<>();
    for (List<String> cmu : Timit.MAP.getOrDefault(key, List.of())) {
      List<String> way = fromCmu(cmu);
      if (way != null) {
        ways.add(way);
      }
    }
    return ways;
  }

  private static String unstressed(String phone) {
    boolean stressed = phone.length() > 2 && "012".indexOf(phone.charAt(phone.length() - 1)) >= 0;
    return lower(stressed ? phone.substring(0, phone.length() - 1) : phone);
  }

  private static String lower(String phone) {
    return phone.toLowerCase(Locale.ROOT);
  }

  static List<String> fields(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split(" ", -1));
  }

  /** The map of lexicons/phone-sets, read when a phone first needs it. */
  private static final class Timit {
    static final Map<List<String>, List<List<String>>> MAP = new HashMap<>();

    static {
      for (String line :
          new String(Resources.bytes(PhoneSet.class, "timit.map"), UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          String[] sides = line.split("=", -1);
          List<List<String>> ways = new ArrayList<>();
          for (String way : sides[1].split("\\|", -1)) {
            ways.add(fields(way));
          }
          MAP.put(fields(sides[0]), ways);
        }
      }
    }

    private Timit() {}
  }
}
