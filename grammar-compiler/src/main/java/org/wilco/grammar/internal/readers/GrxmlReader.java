package org.wilco.grammar.internal.readers;

import static org.wilco.grammar.internal.rules.Expr.Choice.VOID;
import static org.wilco.grammar.internal.rules.Expr.Sequence.EMPTY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wilco.grammar.internal.readers.XmlNode.Element;
import org.wilco.grammar.internal.readers.XmlNode.Text;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Alternative;
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;
import org.wilco.io.Spelling;

/** Reads one file in the XML form of SRGS. */
final class GrxmlReader {
  private static final String SRGS = "http://www.w3.org/2001/06/grammar";
  private static final Pattern TOKEN = Pattern.compile("(?U)[^\\s\"]++");

  /** Those without a prefix. {@code tag} is from the standard's drafts, and still in use. */
  private static final Map<String, Set<String>> ATTRIBUTES =
      Map.of(
          "grammar", Set.of("version", "mode", "root", "tag-format"),
          "rule", Set.of("id", "scope"),
          "item", Set.of("repeat", "repeat-prob", "weight", "tag"),
          "ruleref", Set.of("uri", "special", "type", "tag"),
          "one-of", Set.of("tag"));

  private final SrgsFile file;
  private final Diagnostics diagnostics;
  private final SapiExtensions sapi;
  private String namespace = SRGS;
  private int tokens;

  GrxmlReader(SrgsFile file) {
    this.file = file;
    diagnostics = file.context.diagnostics();
    sapi = new SapiExtensions(file);
  }

  void read() {
    file.complete = false;
    XmlTreeReader.read(file.source, diagnostics).ifPresent(this::document);
  }

  private void document(Element root) {
    if (!root.name().equals("grammar")) {
      String kind =
          root.name().equals("GRAMMAR")
              ? "is a grammar in SAPI 5's own XML"
              : "is XML, but begins with <" + root.name() + "> and not <grammar>";
      diagnostics.error(root.place(), kind + "; " + OtherFormats.KNOWN);
      return;
    }
    file.complete = true;
    declarations(root);
    for (XmlNode child : root.children()) {
      if (child instanceof Element element) {
        topLevel(element);
      } else {
        diagnostics.error(place((Text) child), "words must stand in a <rule>");
      }
    }
  }

  private void declarations(Element grammar) {
    Place place = grammar.place();
    namespace = grammar.namespace();
    if (!namespace.equals(SRGS)) {
      diagnostics.warning(place, "SRGS requires xmlns=\"" + SRGS + "\"");
    }
    checkAttributes(grammar);
    file.version(grammar.attribute("version"), place);
    file.base = grammar.attribute("xml:base");
    file.tagFormat = grammar.attribute("tag-format");
    if (!grammar.attribute("xml:lang").isEmpty()) {
      file.language(grammar.attribute("xml:lang"), place);
    }
    if (!grammar.attribute("mode").isEmpty()) {
      file.mode(grammar.attribute("mode"), place);
    }
    if (!grammar.attribute("root").isEmpty()) {
      file.root = new Expr.Reference(grammar.attribute("root"), place);
    }
  }

  private void topLevel(Element element) {
    switch (isOwn(element) ? element.name() : "") {
      case "rule" -> rule(element);
      case "tag" -> file.globalTags.add(element.text());
      case "meta" -> file.meta(element.attribute("name"), element.attribute("content"));
      case "lexicon" -> file.lexicon(element.place());
      case "metadata" -> {}
      default -> unexpected(element, "<rule>");
    }
  }

  private void rule(Element rule) {
    checkAttributes(rule);
    String name = rule.attribute("id");
    String scope = rule.attribute("scope");
    Expr body = content(rule);
    boolean supplied = file.context.supplied().contains(name);
    boolean blank =
        rule.children().stream()
            .allMatch(c -> c instanceof Element e && e.name().equals("example"));
    if (name.isEmpty()) {
      diagnostics.error(rule.place(), "a <rule> needs an id");
    } else if (!scope.matches("(public|private)?")) {
      diagnostics.error(rule.place(), "the scope is \"public\" or \"private\"");
    } else if (SapiExtensions.isDynamic(rule) && (supplied || body.isEmpty() || body == VOID)) {
      body = new Expr.Slot(name);
    } else if (blank && !supplied) {
      diagnostics.error(rule.place(), "\"" + name + "\" is empty" + Terms.slotHint(name));
    }
    file.define(name, rule.place(), body, scope.equals("public"));
  }

  private Expr content(Element parent) {
    List<Expr> items = new ArrayList<>();
    for (XmlNode child : parent.children()) {
      items.add(child instanceof Element element ? expansion(element) : words((Text) child));
    }
    return Expr.sequence(items);
  }

  private Expr expansion(Element element) {
    if (SapiExtensions.expands(element)) {
      return sapi.expansion(element);
    }
    if (!isOwn(element)) {
      return unexpected(element, "");
    }
    checkAttributes(element);
    return switch (element.name()) {
      case "item" -> item(element);
      case "one-of" -> tagged(oneOf(element), element);
      case "ruleref" -> tagged(reference(element), element);
      case "token" -> token(element);
      case "tag" -> new Expr.Tag(element.text(), element.place());
      case "example" -> EMPTY;
      default -> unexpected(element, "words, <item>, <one-of>, <ruleref>, <token> or <tag>");
    };
  }

  private Expr item(Element item) {
    Expr body = tagged(content(item), item);
    String probability = item.attributes().get("repeat-prob");
    return item.attributes().containsKey("repeat")
        ? file.repeat(body, item.attribute("repeat"), probability, item.place())
        : body;
  }

  private static Expr tagged(Expr body, Element element) {
    String tag = element.attribute("tag");
    return tag.isEmpty() ? body : Expr.sequence(List.of(body, new Expr.Tag(tag, element.place())));
  }

  private Expr oneOf(Element oneOf) {
    List<Alternative> alternatives = new ArrayList<>();
    boolean weighted = false;
    for (XmlNode child : oneOf.children()) {
      if (!(child instanceof Element item)) {
        diagnostics.error(place((Text) child), "in a <one-of>, words must stand in an <item>");
      } else if (isOwn(item) && Set.of("item", "ruleref").contains(item.name())) {
        String written = item.attribute("weight");
        double weight = written.isEmpty() ? 1 : file.terms.weight(written, item.place());
        weighted |= !written.isEmpty();
        alternatives.add(new Alternative(expansion(item), weight));
      } else {
        unexpected(item, "<item>");
      }
    }
    return alternatives.isEmpty() ? VOID : Expr.choice(alternatives, weighted);
  }

  private Expr reference(Element ruleref) {
    String uri = ruleref.attribute("uri");
    Expr special = SrgsFile.special(ruleref.attribute("special"));
    if (uri.isEmpty() == (special == null)) {
      diagnostics.error(
          ruleref.place(),
          "a <ruleref> has either a uri, or special=\"NULL\", \"VOID\" or \"GARBAGE\"");
      return VOID;
    }
    return special != null
        ? special
        : file.reference(uri, ruleref.attribute("type"), ruleref.place());
  }

  private Expr token(Element token) {
    sapi.checkToken(token);
    return file.token(token.text(), token.place());
  }

  /** A word has its own place if it is written as it is read, and else that of all the text. */
  private Expr words(Text text) {
    Place general = place(text);
    List<Expr> words = new ArrayList<>();
    String written = file.source.text().substring(text.from(), text.to());
    int at = 0;
    for (Matcher token = TOKEN.matcher(text.text()); token.find(); ) {
      StatementParser.requireWithinTokenLimit(++tokens, file.source);
      String word = token.group();
      at = at < 0 ? at : written.indexOf(word, at);
      Place place = at < 0 ? general : file.source.place(text.from() + at, word.length());
      at += at < 0 ? 0 : word.length();
      words.add(file.token(word, place));
    }
    return Expr.sequence(words);
  }

  private Place place(Text text) {
    String written = file.source.text().substring(text.from(), text.to());
    int blanks = written.length() - written.stripLeading().length();
    return file.source.place(text.from() + blanks, written.strip().length());
  }

  private boolean isOwn(Element element) {
    return element.namespace().equals(namespace) || element.namespace().isEmpty();
  }

  /** SRGS lets a reader pass over the elements of other namespaces. */
  private Expr unexpected(Element element, String expected) {
    String name = "<" + element.name() + ">";
    if (isOwn(element)) {
      diagnostics.error(element.place(), "expected " + expected + ", not " + name);
    } else {
      diagnostics.warning(element.place(), name + " is no part of SRGS, and is passed over");
    }
    return EMPTY;
  }

  private void checkAttributes(Element element) {
    Set<String> known = ATTRIBUTES.getOrDefault(element.name(), Set.of());
    for (String name : new TreeSet<>(element.attributes().keySet())) {
      if (name.indexOf(':') < 0 && !known.contains(name)) {
        String hint = Spelling.suggestion(name, new TreeSet<>(known));
        diagnostics.warning(element.place(), "the attribute \"" + name + "\" is unknown" + hint);
      }
    }
  }
}
