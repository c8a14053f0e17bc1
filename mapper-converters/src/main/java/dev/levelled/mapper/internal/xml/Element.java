package dev.levelled.mapper.internal.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** An element of a mapping file that knows its line. Mutable, and used during start-up only. */
public final class Element {
  static final String NAMESPACE = "http://dozermapper.github.io/schema/bean-mapping";

  private final String name;
  private final Place place;
  private final boolean dozer5;
  final Map<String, String> attributes = new LinkedHashMap<>();
  final List<Element> children = new ArrayList<>();
  String text = "";

  /** Whether an error has been reported that makes the element unusable. */
  boolean faulty;

  Element(String name, Place place, boolean dozer5) {
    this.name = name;
    this.place = place;
    this.dozer5 = dozer5;
  }

  public String name() {
    return name;
  }

  public Place place() {
    return place;
  }

  /** Whether the file has a Dozer 5 header. */
  public boolean isDozer5() {
    return dozer5;
  }

  public String text() {
    return text;
  }

  public boolean isFaulty() {
    return faulty;
  }

  public @Nullable String attribute(String attribute) {
    return attributes.get(attribute);
  }

  public List<Element> children(String named) {
    List<Element> found = new ArrayList<>(children);
    found.removeIf(child -> !child.name.equals(named));
    return found;
  }

  /**
   * The first child of that name.
   *
   * @throws IllegalArgumentException if there is none
   */
  Element child(String named) {
    List<Element> found = children(named);
    if (found.isEmpty()) {
      throw new IllegalArgumentException("<" + named + "> is missing");
    }
    return found.get(0);
  }

  /** The line of the first child of that name, or else this element's. */
  public Place placeOf(String child) {
    List<Element> found = children(child);
    return found.isEmpty() ? place : found.get(0).place;
  }

  /** This element and everything in it, in document order. */
  public List<Element> tree() {
    List<Element> tree = new ArrayList<>();
    addTreeTo(tree);
    return tree;
  }

  private void addTreeTo(List<Element> tree) {
    tree.add(this);
    children.forEach(child -> child.addTreeTo(tree));
  }

  public void remove(Element child) {
    children.remove(child);
  }

  /**
   * Plays the element, in Dozer 7's namespace, as a parser would.
   *
   * @param reaching told of each element before its start and before its end
   */
  void play(ContentHandler handler, Consumer<Element> reaching) throws SAXException {
    AttributesImpl list = new AttributesImpl();
    attributes.forEach((key, value) -> list.addAttribute("", key, key, "CDATA", value));
    reaching.accept(this);
    handler.startElement(NAMESPACE, name, name, list);
    handler.characters(text.toCharArray(), 0, text.length());
    for (Element child : children) {
      child.play(handler, reaching);
    }
    reaching.accept(this);
    handler.endElement(NAMESPACE, name, name);
  }
}
