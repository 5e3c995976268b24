package org.wilco.grammar.internal.readers;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.Source;

/** The two forms of the W3C's Speech Recognition Grammar Specification, version 1.0. */
enum SrgsNotation implements Notation {
  XML("application/srgs+xml", "<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']+)") {
    @Override
    public boolean recognizes(String text) {
      return XML_BEGINNING.matcher(text).lookingAt();
    }

    @Override
    void parse(SrgsFile file) {
      new GrxmlReader(file).read();
    }
  },

  ABNF("application/srgs", "(?i)#ABNF[ \\t]+[0-9.]+[ \\t]+([^\\s;]+)") {
    @Override
    public boolean recognizes(String text) {
      Matcher gap = SPACE_OR_COMMENT.matcher(text);
      int at = 0;
      while (gap.region(at, text.length()).lookingAt()) {
        at = gap.end();
      }
      return ABNF_BEGINNING.matcher(text).region(at, text.length()).lookingAt();
    }

    @Override
    void parse(SrgsFile file) {
      new AbnfReader(file).read();
    }
  };

  /** Any XML: a rule's {@code <name>} in the other notations has no space in it. */
  private static final Pattern XML_BEGINNING =
      Pattern.compile(
          "\\s*+<(\\?xml\\s|!--|!DOCTYPE\\s|[\\w:.-]++\\s++[\\w:.-]++\\s*+=|grammar>\\s*+<[!a-z])",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern SPACE_OR_COMMENT =
      Pattern.compile("(?s)\\s++|//[^\n]*+|/\\*.*?\\*/");

  /** The header, or a statement that no other notation has. */
  private static final Pattern ABNF_BEGINNING =
      Pattern.compile(
          "(?i:#ABNF)[ \\t]*+[\\d;]|(root|public|private)\\s++\\$"
              + "|(language|mode)\\s++[\\w-]++\\s*+;|tag-format\\s*+<");

  final String mediaType;
  private final String encodingDeclaration;

  SrgsNotation(String mediaType, String encodingDeclaration) {
    this.mediaType = mediaType;
    this.encodingDeclaration = encodingDeclaration;
  }

  /** Gives {@code file} the declarations and rules of its text. */
  abstract void parse(SrgsFile file);

  /** Whether a reference asks for the other form. The standard's drafts had other types. */
  boolean isRuledOutBy(String type) {
    return (this == XML ? ABNF : XML).mediaType.equals(type);
  }

  @Override
  public Optional<String> declaredEncoding(String head) {
    Matcher declaration = Pattern.compile(encodingDeclaration).matcher(head);
    return declaration.lookingAt() ? Optional.of(declaration.group(1)) : Optional.empty();
  }

  @Override
  public Rules read(Source source, ReaderContext context) {
    return SrgsLinker.read(source, this, context);
  }
}
