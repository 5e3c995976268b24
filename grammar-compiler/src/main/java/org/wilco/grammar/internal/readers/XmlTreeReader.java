package org.wilco.grammar.internal.readers;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.readers.XmlNode.Element;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;
import org.wilco.io.Source;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Reads XML with the JDK's parser, within limits. It opens nothing: a DTD outside the text is
 * passed over, and the use of an external entity is an error.
 */
final class XmlTreeReader extends DefaultHandler2 {
  /** What a bracket is in other notations takes two elements. */
  private static final int MAX_DEPTH = 2 * Expr.MAX_NESTING;

  private static final int MAX_ELEMENTS = 1_000_000;
  private static final int MAX_DECLARATIONS = 500;

  /** The JDK's own limits, whose defaults differ by its version. 0 is none. */
  private static final Map<String, String> JDK_LIMITS =
      Map.of(
          "entityExpansionLimit", "100000",
          "totalEntitySizeLimit", "2000000",
          "maxGeneralEntitySizeLimit", "0",
          "entityReplacementLimit", "0",
          "maxElementDepth", "0");

  private static final Pattern ENTITY_LIMIT = Pattern.compile("JAXP0001000[134]");
  private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s[^<>]*+>");

  /** XML allows nothing there, but authors put a blank line or a licence. */
  private static final Pattern BEFORE_DECLARATION = Pattern.compile("(?s)\\s*+(<!--.*-->\\s*+)?");

  private static final String SAX = "http://xml.org/sax/";

  private final Source source;
  private final Deque<Element> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private Locator locator = new LocatorImpl();
  private @Nullable Element root;
  private int elements;
  private int declarations;

  /** Inside an entity the parser counts that one's lines, so places stay where they were. */
  private int openEntities;

  /** The offsets of the latest tag's first character, and after its last. */
  private int tagBegin;

  private int tagEnd;

  private XmlTreeReader(Source source) {
    this.source = source;
  }

  /** The root; or none, after an error has been reported. */
  static Optional<Element> read(Source source, Diagnostics diagnostics) {
    XmlTreeReader reader = new XmlTreeReader(source);
    try {
      reader.parser().parse(new InputSource(reader.new Input()));
      return Optional.ofNullable(reader.root);
    } catch (SAXParseException e) {
      String message = String.valueOf(e.getMessage());
      if (ENTITY_LIMIT.matcher(message).lookingAt()) {
        message = "over the entity limit of 100,000 uses and 2,000,000 characters";
        diagnostics.error(source.place(reader.tagEnd, 1), message);
      } else {
        int at = reader.offset(e.getLineNumber(), e.getColumnNumber());
        diagnostics.error(source.place(at, 1), "not well-formed XML: " + message);
      }
    } catch (SAXException | IOException e) {
      diagnostics.error(source.place(reader.tagBegin, 1), String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }

  private XMLReader parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setFeature(SAX + "features/external-general-entities", false);
      parser.setFeature(SAX + "features/external-parameter-entities", false);
      parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      for (Map.Entry<String, String> limit : JDK_LIMITS.entrySet()) {
        parser.setProperty(
            "http://www.oracle.com/xml/jaxp/properties/" + limit.getKey(), limit.getValue());
      }
      parser.setProperty(SAX + "properties/lexical-handler", this);
      parser.setProperty(SAX + "properties/declaration-handler", this);
      parser.setContentHandler(this);
      parser.setErrorHandler(this);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be made safe", e);
    }
  }

  /** The text is already decoded, so its declaration may go, and with it any fault in its place. */
  private String withoutDeclaration() {
    Matcher declaration = DECLARATION.matcher(source.text());
    boolean first =
        declaration.find()
            && BEFORE_DECLARATION.matcher(source.text()).region(0, declaration.start()).matches();
    return first
        ? declaration.replaceFirst(declaration.group().replaceAll("[^\n]", " "))
        : source.text();
  }

  private int offset(int line, int column) {
    return openEntities > 0 ? tagEnd : source.offset(line, column);
  }

  /** Finds the tag that the parser has just read, and ends the text before it. */
  private void passTag() {
    int textBegin = tagEnd;
    if (openEntities == 0) {
      // The parser's columns may be out by one.
      int near = Math.max(0, offset(locator.getLineNumber(), locator.getColumnNumber()) - 2);
      tagBegin = Math.max(tagBegin, source.text().lastIndexOf('<', near));
      tagEnd = Math.max(tagEnd, source.text().indexOf('>', near) + 1);
    }
    String between = text.toString();
    text.setLength(0);
    if (!between.isBlank()) {
      int textEnd = Math.max(textBegin, tagBegin);
      open.element().children().add(new XmlNode.Text(between, textBegin, textEnd));
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String namespace, String name, String written, Attributes attributes)
      throws SAXException {
    passTag();
    if (open.size() == MAX_DEPTH) {
      throw new SAXException("over the nesting limit of 500 elements");
    } else if (++elements > MAX_ELEMENTS) {
      throw new SAXException("over the limit of 1,000,000 elements");
    }
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      values.put(attributes.getQName(i), attributes.getValue(i));
    }
    Place place = source.place(tagBegin, tagEnd - tagBegin);
    open.push(new Element(namespace, name, Map.copyOf(values), new ArrayList<>(), place));
    root = root == null ? open.element() : root;
  }

  @Override
  public void endElement(String namespace, String name, String written) {
    passTag();
    Element done = open.pop();
    if (!open.isEmpty()) {
      List<XmlNode> compact = List.copyOf(done.children());
      open.element()
          .children()
          .add(new Element(namespace, name, done.attributes(), compact, done.place()));
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void startEntity(String name) {
    openEntities++;
  }

  @Override
  public void endEntity(String name) {
    openEntities--;
  }

  @Override
  public void skippedEntity(String name) throws SAXException {
    if (!name.startsWith("%")) {
      throw new SAXException("the entity &" + name + "; is outside this file, and is not loaded");
    }
  }

  @Override
  public void internalEntityDecl(String name, String value) throws SAXException {
    countDeclaration();
  }

  @Override
  public void attributeDecl(String element, String name, String type, String mode, String value)
      throws SAXException {
    countDeclaration();
  }

  private void countDeclaration() throws SAXException {
    if (++declarations > MAX_DECLARATIONS) {
      throw new SAXException("over the limit of 500 declarations of entities and attributes");
    }
  }

  /** JDK 17 prints a stack trace if a text ends inside its DTD, so this never lets it end there. */
  private final class Input extends StringReader {
    /** More than the parser looks ahead. */
    private static final int PADDING = 64;

    Input() {
      super(withoutDeclaration() + " ".repeat(PADDING));
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      if (count < 0 && root == null) {
        throw new IOException("not well-formed XML: it ends before its first element");
      }
      return count;
    }
  }
}
