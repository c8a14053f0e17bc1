package dev.levelled.mapper.internal.xml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.MissingResourceException;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Parses a mapping file with the JDK's parser, which is allowed to open nothing else. */
final class XmlReader extends DefaultHandler2 {
  private static final String DOZER_5 = "dozer.sourceforge.net";
  private static final int MAX_DEPTH = 16;

  private final String file;
  private final Deque<Element> open = new ArrayDeque<>();
  private final Deque<StringBuilder> texts = new ArrayDeque<>();
  private Locator locator = new LocatorImpl();
  private boolean dozer5;
  private int mappings;
  private @Nullable Element root;

  /** Where the last event ended. The parser gives only the end of a tag, which may span lines. */
  private int line = 1;

  private XmlReader(String file) {
    this.file = file;
  }

  static Element read(String file, String text) throws UnreadableFileException {
    if (text.isBlank()) {
      throw new UnreadableFileException(1, "The file is empty: expected a <mappings> element.");
    }
    XmlReader handler = new XmlReader(file);
    try {
      parser(handler).parse(new InputSource(new StringReader(text)));
    } catch (SAXParseException e) {
      throw new UnreadableFileException(
          Math.max(1, e.getLineNumber()), "The file is malformed: " + e.getMessage());
    } catch (SAXException | IOException | MissingResourceException e) {
      // The JDK lacks the text for some of its parser's own errors.
      throw new UnreadableFileException(
          Math.max(1, handler.locator.getLineNumber()), "The file is malformed: " + e.getMessage());
    }
    Element root = requireNonNull(handler.root);
    if (!root.name().equals("mappings")) {
      throw new UnreadableFileException(
          root.place().line(),
          "This is not a mapping file: expected <mappings> but found <" + root.name() + ">.");
    }
    return root;
  }

  private static XMLReader parser(XmlReader handler) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.setProperty("jdk.xml.totalEntitySizeLimit", MappingFiles.MAX_MEBIBYTES << 20);
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
      parser.setContentHandler(handler);
      parser.setErrorHandler(handler);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser lacks a standard feature", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
    dozer5 = systemId != null && systemId.contains(DOZER_5);
  }

  @Override
  public void externalEntityDecl(String name, @Nullable String publicId, String systemId)
      throws SAXException {
    throw new SAXParseException(
        "the external entity \""
            + name
            + "\" is never read. List its file as a mapping file, or use a variable.",
        locator);
  }

  @Override
  public void skippedEntity(String name) throws SAXException {
    throw new SAXParseException(
        "the entity \"" + name + "\" is not declared in this file.", locator);
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes)
      throws SAXException {
    if (open.size() == MAX_DEPTH) {
      throw new SAXParseException("its elements are nested too deeply.", locator);
    }
    dozer5 |= namespace.contains(DOZER_5);
    Element element = new Element(name, placeOfNew(name), dozer5);
    for (int i = 0; i < attributes.getLength(); i++) {
      if (attributes.getURI(i).isEmpty()) { // This drops xsi:schemaLocation.
        element.attributes.put(
            attributes.getLocalName(i),
            renamed(attributes.getLocalName(i), attributes.getValue(i)));
      }
    }
    if (open.isEmpty()) {
      root = element;
    } else {
      open.getLast().children.add(element);
    }
    open.addLast(element);
    texts.addLast(new StringBuilder());
    advance();
  }

  private Place placeOfNew(String element) {
    if (open.isEmpty()) {
      return new Place(file, locator.getLineNumber());
    }
    boolean startsMapping = open.size() == 1 && element.equals("mapping");
    return new Place(file, line, startsMapping ? ++mappings : open.getLast().place().mapping());
  }

  @Override
  public void characters(char[] text, int start, int length) {
    texts.getLast().append(text, start, length);
    advance();
  }

  @Override
  public void comment(char[] text, int start, int length) {
    advance();
  }

  @Override
  public void endElement(String namespace, String name, String qualified) {
    String text = texts.removeLast().toString();
    // Spaces can be part of these two, unless they come from the file's layout.
    boolean literal =
        (name.equals("date-format") || name.equals("variable")) && text.indexOf('\n') < 0;
    open.removeLast().text =
        literal ? text : renamed(name, StringUtils.strip(text, " \t\r\n\u00a0"));
    advance();
  }

  /** Dozer's own bean factories changed their package in Dozer 6. */
  private static String renamed(String name, String value) {
    return name.equals("bean-factory")
        ? value.replace("org.dozer.factory.", "com.github.dozermapper.core.factory.")
        : value;
  }

  /** The parser counts from 1 again inside an entity. */
  private void advance() {
    line = Math.max(line, locator.getLineNumber());
  }
}
