package dev.levelled.snapshot;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the directions that Dozer mapping files declare, whatever their header. */
final class DeclaredPairs {
  private final ClassLoader loader =
      requireNonNullElse(
          Thread.currentThread().getContextClassLoader(), DeclaredPairs.class.getClassLoader());
  private final Map<String, String> variables = new HashMap<>();

  private DeclaredPairs() {}

  static List<Pair> in(List<String> locations) {
    return new DeclaredPairs().read(locations);
  }

  private List<Pair> read(List<String> locations) {
    Map<String, Element> files = new LinkedHashMap<>();
    for (String location : locations) {
      new MappingLocations(loader)
          .read(location)
          .forEach((name, bytes) -> files.put(name, parse(name, bytes)));
    }
    for (Element file : files.values()) {
      for (Element variable : descendants(file, "variable")) {
        variables.put(variable.getAttribute("name"), variable.getTextContent().strip());
      }
    }
    List<Pair> pairs = new ArrayList<>();
    files.forEach(
        (name, file) -> {
          for (Element mapping : descendants(file, "mapping")) {
            Class<?> a = load(name, mapping, "class-a");
            Class<?> b = load(name, mapping, "class-b");
            String mapId =
                mapping.hasAttribute("map-id") ? resolve(mapping.getAttribute("map-id")) : null;
            pairs.add(new Pair(a, b, mapId));
            if (!resolve(mapping.getAttribute("type")).equals("one-way")) {
              pairs.add(new Pair(b, a, mapId));
            }
          }
        });
    return pairs;
  }

  private Class<?> load(String file, Element mapping, String side) {
    String name =
        descendants(mapping, side).stream()
            .map(element -> resolve(element.getTextContent()))
            .findFirst()
            .orElseThrow(
                () -> new IllegalStateException(file + " has a mapping without <" + side + ">."));
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "%s names %s, which is not on the class path. Correct it, or list the pairs with pair(...)."
              .formatted(file, name),
          e);
    }
  }

  private String resolve(String text) {
    String resolved = text.strip();
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      resolved = resolved.replace("${" + variable.getKey() + "}", variable.getValue());
    }
    return resolved;
  }

  private static List<Element> descendants(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  /** Uses the JDK's parser, as the application may bring an old one, and fetches no DTD. */
  private static Element parse(String name, byte[] bytes) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      parser.setEntityResolver(
          (publicId, systemId) -> {
            throw new SAXException("it uses the external entity " + systemId);
          });
      return parser.parse(new ByteArrayInputStream(bytes)).getDocumentElement();
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The mapping file " + name + " cannot be read: " + e, e);
    }
  }
}
