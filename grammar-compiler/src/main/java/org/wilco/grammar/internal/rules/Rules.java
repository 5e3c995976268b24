package org.wilco.grammar.internal.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;
import org.wilco.io.Source;
import org.wilco.io.Spelling;

/**
 * A grammar as it was written, with its references linked.
 *
 * @param source the file that was named, as against those it includes
 * @param all the rules of all files, in written order
 * @param own those that are meant to be used, which imported ones need not be
 * @param sentence a Roger file's last expression, the root, or the choice of the public rules
 * @param complete whether every statement could be read
 * @param tagFormat null if the notation has no way to declare it
 */
public record Rules(
    Source source,
    List<Rule> all,
    List<Rule> own,
    Expr sentence,
    boolean complete,
    @Nullable TagFormat tagFormat) {
  /**
   * What an SRGS file tells other programs of its tags, which an export passes on.
   *
   * @param uri names their language, or is empty
   * @param globals the tags outside the rules
   */
  public record TagFormat(String uri, List<String> globals) {}

  public Rules(Source source, List<Rule> all, List<Rule> own, Expr sentence, boolean complete) {
    this(source, all, own, sentence, complete, null);
  }

  /** The rules that the sentence uses, directly or not, the nearest first. */
  public List<Rule> used() {
    List<Rule> used = new ArrayList<>();
    Set<Rule> seen = new HashSet<>();
    for (int next = -1; next < used.size(); next++) {
      for (Expr.Reference reference : (next < 0 ? sentence : used.get(next).body).references()) {
        if (seen.add(reference.rule())) {
          used.add(reference.rule());
        }
      }
    }
    return used;
  }

  /** Visits every expression of the sentence and of the rules that it uses. */
  public void walk(Consumer<Expr> visitor) {
    sentence.walk(visitor);
    used().forEach(rule -> rule.body.walk(visitor));
  }

  /** The rules that an author would list: their own, and the imported ones that are used. */
  public List<Rule> listed() {
    Set<Rule> listed = new HashSet<>(own);
    listed.addAll(used());
    return all.stream().filter(listed::contains).toList();
  }

  /** These rules, with the one of this name as the sentence. */
  public Rules startingAt(String name) {
    for (Rule rule : all) {
      if (rule.name.equals(name)) {
        return new Rules(source, all, List.of(), Expr.Reference.to(rule), complete, tagFormat);
      }
    }
    String hint = Spelling.suggestion(name, all.stream().map(rule -> rule.name).toList());
    throw new InputException(source.name() + ": no rule named \"" + name + "\"" + hint);
  }
}
