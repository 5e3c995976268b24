package org.wilco.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded grammar that can write itself in every notation, and list its sentences by brute force.
 */
final class RandomGrammar {
  static final List<String> WORDS = List.of("red", "green", "blue");
  static final int LONGEST = 4;

  /** One way through the grammar. */
  record Reading(List<String> words, List<String> tags, Set<String> rules) {
    static final Reading EMPTY = new Reading(List.of(), List.of(), Set.of());

    Reading then(Reading next) {
      return new Reading(
          Stream.concat(words.stream(), next.words.stream()).toList(),
          Stream.concat(tags.stream(), next.tags.stream()).toList(),
          Stream.concat(rules.stream(), next.rules.stream()).collect(Collectors.toSet()));
    }
  }

  /** An expression in the two forms of SRGS. */
  private record Srgs(String abnf, String xml) {
    static Srgs reference(String rule) {
      return new Srgs("$" + rule, "<ruleref uri='#" + rule + "'/>");
    }

    Srgs then(Srgs next) {
      return new Srgs("(" + abnf + " " + next.abnf + ")", xml + " " + next.xml);
    }

    Srgs or(int weight, Srgs other) {
      return new Srgs(
          "(" + (weight == 1 ? "" : "/" + weight + "/ ") + abnf + " | " + other.abnf + ")",
          "<one-of><item%s>%s</item><item>%s</item></one-of>"
              .formatted(weight == 1 ? "" : " weight='" + weight + "'", xml, other.xml));
    }

    Srgs times(String counts) {
      return new Srgs(
          "(" + abnf + "<" + counts + ">)", "<item repeat='" + counts + "'>" + xml + "</item>");
    }
  }

  /** An expression in every notation, with its short readings and their probabilities. */
  private record Node(
      String roger, String jsgf, Srgs srgs, Map<Reading, Double> readings, Layer fst) {}

  /** Lays an expression between two states of an acceptor in OpenFst's text form. */
  private interface Layer {
    void lay(int from, int to);
  }

  private final Random random;
  private final boolean weighted;
  private final boolean tagged;
  private final boolean loops;
  private final List<Node> rules = new ArrayList<>();
  private final Node sentence;
  private final StringBuilder acceptor = new StringBuilder();
  private int states;

  RandomGrammar(long seed, boolean weighted, boolean tagged, boolean loops) {
    this.weighted = weighted;
    this.tagged = tagged;
    this.loops = loops;
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    for (int i = 0; i < 3; i++) {
      rules.add(loops && random.nextInt(3) == 0 ? recursive("r" + i) : node(2));
    }
    sentence = node(3);
  }

  static RandomGrammar any(long seed) {
    return new RandomGrammar(seed, (seed & 1) != 0, (seed & 2) != 0, (seed & 12) != 0);
  }

  String roger() {
    return IntStream.range(0, rules.size())
            .mapToObj(i -> "r" + i + " = " + rules.get(i).roger + " ;\n")
            .collect(Collectors.joining())
        + sentence.roger;
  }

  String jsgf() {
    return "#JSGF V1.0;\ngrammar g;\npublic <s> = "
        + sentence.jsgf
        + ";\n"
        + IntStream.range(0, rules.size())
            .mapToObj(i -> "<r" + i + "> = " + rules.get(i).jsgf + ";\n")
            .collect(Collectors.joining());
  }

  String abnf() {
    return "#ABNF 1.0;\nlanguage en;\nroot $s;\n$s = "
        + sentence.srgs.abnf
        + IntStream.range(0, rules.size())
            .mapToObj(i -> ";\n$r" + i + " = " + rules.get(i).srgs.abnf)
            .collect(Collectors.joining("", "", ";"));
  }

  String grxml() {
    return "<grammar xmlns='http://www.w3.org/2001/06/grammar' root='s'><rule id='s'>"
        + sentence.srgs.xml
        + IntStream.range(0, rules.size())
            .mapToObj(i -> "</rule>\n<rule id='r" + i + "'>" + rules.get(i).srgs.xml)
            .collect(Collectors.joining("", "", "</rule></grammar>"));
  }

  /** An unweighted acceptor by Thompson's construction, for OpenFst to optimize. */
  String acceptor() {
    acceptor.setLength(0);
    states = 3;
    arc(0, 1, "<eps>");
    sentence.fst.lay(1, 2);
    return acceptor + "2\n";
  }

  private void arc(int from, int to, String label) {
    acceptor.append(from + " " + to + " " + label + "\n");
  }

  private Layer both(Layer first, Layer second) {
    return (from, to) -> {
      int middle = states++;
      first.lay(from, middle);
      second.lay(middle, to);
    };
  }

  private Layer repeatedly(Layer body) {
    return (from, to) -> {
      int hub = states++;
      arc(from, hub, "<eps>");
      body.lay(hub, hub);
      arc(hub, to, "<eps>");
    };
  }

  Map<Reading, Double> readings() {
    return sentence.readings;
  }

  Set<List<String>> sentences() {
    return readings().keySet().stream().map(Reading::words).collect(Collectors.toSet());
  }

  Set<List<String>> meanings(List<String> words) {
    Set<List<String>> meanings = new HashSet<>();
    readings().keySet().stream()
        .filter(r -> r.words.equals(words))
        .forEach(r -> meanings.add(r.tags));
    return meanings;
  }

  /** Every string of the words, up to the longest. */
  static List<List<String>> strings() {
    List<List<String>> all = new ArrayList<>(List.of(List.of()));
    for (int i = 0; all.get(i).size() < LONGEST; i++) {
      for (String word : WORDS) {
        all.add(Stream.concat(all.get(i).stream(), Stream.of(word)).toList());
      }
    }
    return all;
  }

  private Node node(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(8)) {
      case 0 -> rules.isEmpty() || random.nextInt(4) > 0 ? word() : reference();
      case 1, 2 -> sequence(node(depth - 1), node(depth - 1));
      case 3, 4, 5 -> choice(node(depth - 1), node(depth - 1));
      case 6 -> counted(node(depth - 1), random.nextInt(2), 1 + random.nextInt(2));
      default -> loops ? loop(node(depth - 1), random.nextInt(2)) : word();
    };
  }

  private Node word() {
    String word = WORDS.get(random.nextInt(WORDS.size()));
    List<String> tags =
        tagged && random.nextInt(3) == 0 ? List.of("t" + random.nextInt(2)) : List.of();
    String tag = tags.isEmpty() ? "" : " {" + tags.get(0) + "}";
    return new Node(
        random.nextBoolean() ? "(" + tag + word + ".sil)" : "(" + word + tag + ")",
        "(" + word + tag + ")",
        new Srgs("(" + word + tag + ")", word + tag.replace("{", "<tag>").replace("}", "</tag>")),
        Map.of(new Reading(List.of(word), tags, Set.of()), 1.0),
        (from, to) -> arc(from, to, word));
  }

  private Node reference() {
    int rule = random.nextInt(rules.size());
    Map<Reading, Double> mark = Map.of(new Reading(List.of(), List.of(), Set.of("r" + rule)), 1.0);
    return new Node(
        "<r" + rule + ">",
        "<r" + rule + ">",
        Srgs.reference("r" + rule),
        product(mark, rules.get(rule).readings),
        rules.get(rule).fst);
  }

  private Node sequence(Node a, Node b) {
    return new Node(
        "(" + a.roger + "." + b.roger + ")",
        "(" + a.jsgf + " " + b.jsgf + ")",
        a.srgs.then(b.srgs),
        product(a.readings, b.readings),
        both(a.fst, b.fst));
  }

  private Node choice(Node a, Node b) {
    int weight = weighted ? 1 + random.nextInt(5) : 1;
    String first = weighted ? "(/" + weight + "/ " : "(";
    String second = weighted ? "/1/ " : "";
    Map<Reading, Double> readings = new HashMap<>();
    add(readings, a.readings, weight / (weight + 1.0));
    add(readings, b.readings, 1 / (weight + 1.0));
    return new Node(
        first + a.roger + " + " + second + b.roger + ")",
        first + a.jsgf + " | " + second + b.jsgf + ")",
        a.srgs.or(weight, b.srgs),
        readings,
        (from, to) -> List.of(a, b).forEach(node -> node.fst.lay(from, to)));
  }

  private Node counted(Node body, int min, int max) {
    Map<Reading, Double> readings = new HashMap<>();
    Map<Reading, Double> power = Map.of(Reading.EMPTY, 1.0);
    List<String> counts = new ArrayList<>();
    List<Layer> copies = new ArrayList<>(List.of((from, to) -> arc(from, to, "<eps>")));
    for (int count = 0; count <= max; count++, power = product(power, body.readings)) {
      copies.add(both(copies.get(count), body.fst));
      if (count >= min) {
        add(readings, power, 1.0 / (max - min + 1));
        counts.add(count == 0 ? "<NULL>" : (body.jsgf + " ").repeat(count));
      }
    }
    return new Node(
        "(" + body.roger + "^" + min + ".." + max + ")",
        "(" + String.join("|", counts) + ")",
        body.srgs.times(min + "-" + max),
        readings,
        (from, to) -> copies.subList(min, max + 1).forEach(copy -> copy.lay(from, to)));
  }

  private Node loop(Node body, int min) {
    Map<Reading, Double> star = star(body.readings);
    return min == 0
        ? new Node(
            "(" + body.roger + "*)",
            "(" + body.jsgf + "*)",
            body.srgs.times("0-"),
            star,
            repeatedly(body.fst))
        : new Node(
            "(" + body.roger + "^1..)",
            "(" + body.jsgf + "+)",
            body.srgs.times("1-"),
            product(body.readings, star),
            both(body.fst, repeatedly(body.fst)));
  }

  private Node recursive(String name) {
    String self = "<" + name + ">";
    Node before = word();
    Node base = node(1);
    Node after = word();
    int sides = 1 + random.nextInt(3);
    String roger = base.roger;
    String jsgf = base.jsgf;
    Srgs srgs = base.srgs;
    Map<Reading, Double> readings = base.readings;
    Layer fst = base.fst;
    if ((sides & 1) != 0) {
      roger += " + " + before.roger + "." + self;
      jsgf += " | " + before.jsgf + " " + self;
      srgs = srgs.or(1, before.srgs.then(Srgs.reference(name)));
      readings = product(star(before.readings), readings);
      fst = both(repeatedly(before.fst), fst);
    }
    if ((sides & 2) != 0) {
      roger += " + " + self + "." + after.roger;
      jsgf += " | " + self + " " + after.jsgf;
      srgs = srgs.or(1, Srgs.reference(name).then(after.srgs));
      readings = product(readings, star(after.readings));
      fst = both(fst, repeatedly(after.fst));
    }
    return new Node(roger, jsgf, srgs, readings, fst);
  }

  /** Probabilities are not kept through loops, where the compiler may approximate them. */
  private static Map<Reading, Double> star(Map<Reading, Double> body) {
    Map<Reading, Double> all = new HashMap<>(Map.of(Reading.EMPTY, 1.0));
    for (int size = 0; size < all.size(); ) {
      size = all.size();
      add(all, product(all, body), 1);
    }
    return all;
  }

  private static Map<Reading, Double> product(
      Map<Reading, Double> heads, Map<Reading, Double> tails) {
    Map<Reading, Double> all = new HashMap<>();
    heads.forEach(
        (head, p) ->
            tails.forEach(
                (tail, q) -> {
                  if (head.words.size() + tail.words.size() <= LONGEST) {
                    all.merge(head.then(tail), p * q, Math::max);
                  }
                }));
    return all;
  }

  private static void add(Map<Reading, Double> all, Map<Reading, Double> more, double share) {
    more.forEach((reading, p) -> all.merge(reading, share * p, Math::max));
  }
}
