package org.wilco.grammar.internal.readers;

import static org.wilco.grammar.internal.rules.Expr.Choice.VOID;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Reference;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;
import org.wilco.io.Source;
import org.wilco.io.Spelling;

/** Reads an SRGS file and the local files that it refers to, in either form, and links them. */
final class SrgsLinker {
  private final ReaderContext context;
  private final Diagnostics diagnostics;
  private final List<SrgsFile> files = new ArrayList<>();
  private final Map<String, SrgsFile> byIdentity = new HashMap<>();

  private SrgsLinker(ReaderContext context) {
    this.context = context;
    diagnostics = context.diagnostics();
  }

  static Rules read(Source source, SrgsNotation form, ReaderContext context) {
    SrgsLinker linker = new SrgsLinker(context);
    SrgsFile first = linker.add(source, form);
    List<Rule> all = new ArrayList<>();
    for (int next = 0; next < linker.files.size(); next++) {
      linker.link(linker.files.get(next));
      all.addAll(linker.files.get(next).rules.values());
    }
    List<Rule> own = new ArrayList<>(first.rules.values());
    own.removeIf(rule -> first.publicNames.contains(rule.name)); // Other grammars may use these.
    Expr sentence = linker.sentence(first);
    boolean complete = sentence != VOID && linker.files.stream().allMatch(file -> file.complete);
    Rules.TagFormat tags = new Rules.TagFormat(first.tagFormat, first.globalTags);
    return new Rules(source, all, own, sentence, complete, tags);
  }

  /** The root, or else any public rule. */
  private Expr sentence(SrgsFile file) {
    if (file.root != null) {
      return file.root;
    }
    List<Expr.Alternative> sentences = new ArrayList<>();
    for (Rule rule : file.rules.values()) {
      if (file.publicNames.contains(rule.name)) {
        sentences.add(new Expr.Alternative(Reference.to(rule), 1));
      }
    }
    if (sentences.isEmpty() && file.complete) {
      diagnostics.error(
          Place.allOf(file.source), "has no root and no public rule, so nothing can be said");
    }
    return sentences.isEmpty() ? VOID : Expr.choice(sentences, false);
  }

  private SrgsFile add(Source source, SrgsNotation form) {
    SrgsFile file = new SrgsFile(source, form, context).parsed();
    files.add(file);
    byIdentity.put(context.files().identity(source.name()), file);
    return file;
  }

  private void link(SrgsFile file) {
    if (file.root != null) {
      file.root.link(local(file, file.root));
    }
    for (SrgsFile.Use use : file.uses) {
      Reference reference = use.reference();
      Rule rule = use.uri().isEmpty() ? local(file, reference) : external(file, use);
      reference.link(rule != null ? rule : Rule.builtIn(reference.name, reference.place, VOID));
    }
  }

  private Rule local(SrgsFile file, Reference use) {
    Rule rule = file.rules.get(use.name);
    return rule != null ? rule : file.terms.undefined(use, file.rules.keySet());
  }

  /** Null only after an error has been reported. */
  private @Nullable Rule external(SrgsFile from, SrgsFile.Use use) {
    String name = use.reference().name;
    Place place = use.reference().place;
    if (context.supplied().contains(name)) {
      return Rule.builtIn(name, place, new Expr.Slot(name));
    }
    if (use.uri().startsWith("grammar:dictation")) {
      return Rule.builtIn(name, place, from.dictation(place));
    }
    SrgsFile other = load(from, use);
    if (other == null || !other.complete) {
      from.complete = false;
      return null;
    }
    String file = other.source.name();
    if (other.dtmf != from.dtmf) {
      diagnostics.error(place, "only one of this grammar and " + file + " has the mode dtmf");
    } else if (other.form.isRuledOutBy(use.mediaType())) {
      diagnostics.error(place, file + " is " + other.form.mediaType + ", not " + use.mediaType());
    }
    if (use.uri().indexOf('#') < 0) {
      if (other.root == null) {
        diagnostics.error(place, file + " has no root; name one of its rules after a \"#\"");
      }
      return other.root == null ? null : other.rules.get(other.root.name);
    }
    Rule rule = other.rules.get(name);
    if (rule == null) {
      String hint = diagnostics.isFull() ? "" : Spelling.suggestion(name, other.publicNames);
      diagnostics.error(place, file + " has no rule \"" + name + "\"" + hint);
    } else if (other != from && !other.publicNames.contains(name)) {
      diagnostics.error(place, "\"" + name + "\" is not public in " + file);
    }
    return rule;
  }

  private @Nullable SrgsFile load(SrgsFile from, SrgsFile.Use use) {
    Place place = use.reference().place;
    SrgsUri uri = SrgsUri.of(from.base, use.uri());
    String supply = "; supply it with --slot " + use.reference().name + "=FILE";
    if (uri.isElsewhere()) {
      diagnostics.error(place, uri.path() + " is no local file, and nothing else is read" + supply);
      return null;
    }
    GrammarFiles disk = context.files();
    for (String path : uri.candidates()) {
      String name = disk.inAnyCase(disk.resolve(from.source.name(), path));
      SrgsFile known = byIdentity.get(disk.identity(name));
      byte[] bytes = known == null ? disk.read(name) : null;
      if (known != null) {
        return known;
      } else if (bytes != null) {
        if (!path.equals(uri.path())) {
          diagnostics.warning(place, "there is no " + uri.path() + ", so " + name + " is read");
        }
        return parse(Notations.decode(bytes, name), place, supply);
      }
    }
    String path = uri.path();
    String hint = from.rules.containsKey(path) ? "; did you mean \"#" + path + "\"?" : supply;
    diagnostics.error(
        place, "cannot read " + disk.resolve(from.source.name(), path) + ": no such file" + hint);
    return null;
  }

  private @Nullable SrgsFile parse(Source source, Place place, String supply) {
    for (SrgsNotation form : SrgsNotation.values()) {
      if (form.recognizes(source.text())) {
        return add(source, form);
      }
    }
    diagnostics.error(place, source.name() + " is not an SRGS grammar" + supply);
    return null;
  }
}
