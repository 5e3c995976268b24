package org.wilco.training;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The 39 phones of CMUdict, and the classes of them that a decision tree asks about. */
final class Phonetics {
  private static final String VOWELS = "AA AE AH AO AW AY EH ER EY IH IY OW OY UH UW";
  private static final String CONSONANTS =
      "B CH D DH F G HH JH K L M N NG P R S SH T TH V W Y Z ZH";

  static final List<String> PHONES = Arrays.asList((VOWELS + " " + CONSONANTS).split(" "));

  static final List<Set<String>> CLASSES =
      Stream.of(
              VOWELS,
              CONSONANTS,
              VOWELS + " L M N NG R W Y", // sonorant
              "B D G K P T", // stop
              "B D G K P T CH JH SIL", // begins with a closure
              "M N NG", // nasal
              "CH DH F JH S SH TH V Z ZH", // fricative
              "CH JH S SH Z ZH", // sibilant
              "DH F HH TH V", // weak fricative
              "CH JH", // affricate
              "L R W Y", // liquid or glide
              "CH F HH K P S SH T TH", // unvoiced
              "CH F HH K P S SH T TH SIL", // unvoiced, or silent
              "B D DH G JH V Z ZH", // voiced obstruent
              "B D G", // voiced stop
              "K P T", // unvoiced stop
              "F S SH TH", // unvoiced fricative
              "B F M P V W", // labial
              "B M P", // bilabial
              "F V", // labiodental
              "DH TH", // dental
              "D L N S T Z", // alveolar
              "D T", // alveolar stop
              "S Z", // alveolar fricative
              "CH JH SH ZH Y", // palatal
              "G K NG", // velar
              "CH D DH JH L N R S SH T TH Z ZH", // coronal
              "ER R", // rhotic
              "AE EH EY IH IY", // front vowel
              "AA AH AO ER", // central vowel
              "AO OW UH UW", // back vowel
              "IH IY UH UW", // high vowel
              "AH EH ER EY OW", // mid vowel
              "AA AE AO AW AY", // low vowel
              "AE AH EH IH UH", // lax vowel
              "AW AY EY OW OY", // diphthong
              "AO OW OY UH UW W", // rounded
              "IY Y", // high and front
              "AY EY IY OY Y", // ends high and front
              "AW OW UW W", // ends high and back
              "AA AH AW AY", // begins open
              "AE EH EY", // begins open and front
              "AO L OW OY W") // begins dark
          .map(phones -> Set.of(phones.split(" ")))
          .toList();

  private Phonetics() {}

  /** The number of classes that hold one of the phones and not the other. */
  static long distance(String a, String b) {
    return CLASSES.stream().filter(phones -> phones.contains(a) != phones.contains(b)).count();
  }
}
