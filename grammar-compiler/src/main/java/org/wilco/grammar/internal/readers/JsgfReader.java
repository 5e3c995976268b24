package org.wilco.grammar.internal.readers;

import static org.wilco.grammar.internal.rules.Expr.Choice.VOID;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Reference;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;
import org.wilco.io.Source;
import org.wilco.io.Spelling;

/** Reads a JSGF file and the grammars it imports, and links their rules by JSGF's scoping. */
final class JsgfReader {
  private static final List<String> EXTENSIONS = List.of(".gram", ".jsgf", ".jsg", ".grammar");

  private final ReaderContext context;
  private final GrammarFiles grammarFiles;
  private final Diagnostics diagnostics;
  private final List<JsgfFile> files = new ArrayList<>();
  private final Map<String, JsgfFile> byIdentity = new HashMap<>();
  private boolean complete = true;

  private JsgfReader(ReaderContext context) {
    this.context = context;
    grammarFiles = context.files();
    diagnostics = context.diagnostics();
  }

  static Rules read(Source source, ReaderContext context) {
    JsgfReader reader = new JsgfReader(context);
    JsgfFile root = reader.add(source);
    List<Rule> all = new ArrayList<>();
    for (int next = 0; next < reader.files.size(); next++) {
      reader.new Scope(reader.files.get(next)).link();
      all.addAll(reader.files.get(next).rules.values());
    }
    List<Expr.Alternative> sentences = new ArrayList<>();
    for (Rule rule : root.rules.values()) {
      if (root.publicNames.contains(rule.name)) {
        sentences.add(new Expr.Alternative(Reference.to(rule), 1));
      }
    }
    if (sentences.isEmpty() && root.complete) {
      reader.diagnostics.error(Place.allOf(source), "has no public rule, so nothing can be said");
    }
    boolean complete = reader.complete && !sentences.isEmpty();
    return new Rules(
        source, all, List.copyOf(root.rules.values()), Expr.choice(sentences, false), complete);
  }

  private JsgfFile add(Source source) {
    JsgfFile file = new JsgfFile(source, context);
    files.add(file);
    byIdentity.put(grammarFiles.identity(source.name()), file);
    complete &= file.complete;
    return file;
  }

  /** Looks beside the importing file and the first one, and at the top of their packages. */
  private @Nullable JsgfFile load(String grammar, JsgfFile from) {
    if (grammar.contains("/") || grammar.contains("\\") || grammar.startsWith(".")) {
      return null;
    }
    for (JsgfFile base : List.of(from, files.get(0))) {
      String top = "../".repeat((int) base.name().chars().filter(c -> c == '.').count());
      String folders = grammar.replace('.', '/');
      for (String path : List.of(folders, top + folders, grammar, simpleName(grammar))) {
        for (String extension : EXTENSIONS) {
          String name = grammarFiles.resolve(base.source.name(), path + extension);
          JsgfFile known = byIdentity.get(grammarFiles.identity(name));
          byte[] bytes = known == null ? grammarFiles.read(name) : null;
          if (known != null || bytes != null) {
            return bytes == null ? known : add(Notations.decode(bytes, name));
          }
        }
      }
    }
    return files.stream().filter(file -> file.name().equals(grammar)).findFirst().orElse(null);
  }

  private static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static String qualifier(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  /** The names that one file can see. */
  private final class Scope {
    private final JsgfFile file;

    /** Imported rules, under their simple names and again under their qualified ones. */
    private final Map<String, Set<Rule>> imported = new LinkedHashMap<>();

    private boolean importMissing;

    Scope(JsgfFile file) {
      this.file = file;
    }

    void link() {
      file.imports.forEach(this::importRules);
      for (Reference use : file.references()) {
        Rule rule = resolve(use);
        use.link(rule != null ? rule : Rule.builtIn(use.name, use.place, VOID));
      }
    }

    private void importRules(Reference declaration) {
      String grammar = qualifier(declaration.name);
      JsgfFile other = grammar.isEmpty() ? null : load(grammar, file);
      if (other == null) {
        diagnostics.error(
            declaration.place,
            grammar.isEmpty()
                ? "an import names a grammar and a rule: <grammar.rule> or <grammar.*>"
                : "cannot import \"" + grammar + "\": no " + grammar.replace('.', '/') + ".gram");
        importMissing = true;
        complete = false;
        return;
      }
      String wanted = simpleName(declaration.name);
      for (String name : wanted.equals("*") ? other.publicNames : Set.of(wanted)) {
        Rule rule = publicRule(other, name, declaration.place);
        if (rule != null) {
          for (String alias : List.of(name, simpleName(grammar) + "." + name)) {
            imported.computeIfAbsent(alias, unused -> new LinkedHashSet<>()).add(rule);
          }
        }
      }
    }

    private @Nullable Rule publicRule(JsgfFile other, String name, Place place) {
      Rule rule = other.rules.get(name);
      if (rule == null) {
        String hint = diagnostics.isFull() ? "" : Spelling.suggestion(name, other.publicNames);
        diagnostics.error(place, other.source.name() + " has no rule \"" + name + "\"" + hint);
      } else if (other != file && !other.publicNames.contains(name)) {
        diagnostics.error(place, "\"" + name + "\" is not public in " + other.source.name());
      }
      return rule;
    }

    /** Null only after an error has been reported. */
    private @Nullable Rule resolve(Reference use) {
      String grammar = qualifier(use.name);
      Rule local = file.rules.get(file.isNamed(grammar) ? simpleName(use.name) : use.name);
      if (local != null) {
        return local;
      }
      List<Rule> candidates = List.copyOf(imported.getOrDefault(use.name, Set.of()));
      if (candidates.size() > 1) {
        diagnostics.error(
            use.place,
            "\"%s\" is imported from both %s and %s; write its grammar's name before it"
                .formatted(
                    use.name,
                    candidates.get(0).place.source().name(),
                    candidates.get(1).place.source().name()));
      }
      if (!candidates.isEmpty()) {
        return candidates.get(0);
      }
      JsgfFile other = grammar.isEmpty() ? null : load(grammar, file);
      if (other != null) {
        return publicRule(other, simpleName(use.name), use.place);
      }
      Iterable<String> names =
          () -> Stream.concat(file.rules.keySet().stream(), imported.keySet().stream()).iterator();
      return importMissing ? null : new Terms(context).undefined(use, names);
    }
  }
}
