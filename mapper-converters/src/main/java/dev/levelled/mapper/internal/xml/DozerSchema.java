package dev.levelled.mapper.internal.xml;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.Mapper;
import dev.levelled.mapper.internal.introspection.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.ValidatorHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks the elements of one file against the schema in Dozer's jar. */
public final class DozerSchema extends DefaultHandler {
  private static final String TEXT = text();
  private static final Schema SCHEMA = schema();
  private static final Set<String> ELEMENTS = declared("element");
  static final Set<String> ATTRIBUTES = declared("attribute");

  /** The first message for a place is the telling one. */
  private final Map<Place, String> errors = new LinkedHashMap<>();

  private Element current;

  private DozerSchema(Element root) {
    current = root;
  }

  /**
   * Reports what the schema does not allow, and marks the mappings that it is in as faulty.
   *
   * @return whether there was nothing to report
   */
  public static boolean validate(Element root, Problems problems) {
    Map<Place, String> errors = new DozerSchema(root).errorsIn(root);
    errors.forEach(problems::error);
    List<Element> mappings = root.children("mapping");
    for (Place place : errors.keySet()) {
      if (place.mapping() > 0) {
        mappings.get(place.mapping() - 1).faulty = true;
      }
    }
    return errors.isEmpty();
  }

  private Map<Place, String> errorsIn(Element root) {
    for (Element element : root.tree()) {
      misspelling(element).ifPresent(message -> errors.putIfAbsent(element.place(), message));
    }
    ValidatorHandler validator = SCHEMA.newValidatorHandler();
    validator.setErrorHandler(this);
    try {
      validator.startDocument();
      root.play(validator, element -> current = element);
      validator.endDocument();
    } catch (SAXException e) {
      errors.putIfAbsent(root.place(), String.valueOf(e.getMessage()));
    }
    return errors;
  }

  @Override
  public void error(SAXParseException e) {
    errors.putIfAbsent(
        current.place(),
        String.valueOf(e.getMessage())
            .replaceFirst("^cvc-[\\w.-]+\\s?: ", "")
            .replace('"' + Element.NAMESPACE + "\":", ""));
  }

  private static Optional<String> misspelling(Element element) {
    if (!ELEMENTS.contains(element.name())) {
      return Optional.of(
          "There is no element <"
              + element.name()
              + ">."
              + Spelling.suggest(element.name(), ELEMENTS));
    }
    return element.attributes.keySet().stream()
        .filter(name -> !ATTRIBUTES.contains(name))
        .findFirst()
        .map(
            name ->
                "<%s> has no attribute \"%s\".%s"
                    .formatted(element.name(), name, Spelling.suggest(name, ATTRIBUTES)));
  }

  private static Set<String> declared(String kind) {
    return Pattern.compile("<xs:" + kind + "\\s[^>]*name=\"([^\"]+)\"")
        .matcher(TEXT)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toUnmodifiableSet());
  }

  private static String text() {
    try (InputStream in = Mapper.class.getResourceAsStream("/schema/bean-mapping.xsd")) {
      return new String(
          requireNonNull(in, "dozer-core has no schema").readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Schema schema() {
    try {
      return SchemaFactory.newDefaultInstance().newSchema(new StreamSource(new StringReader(TEXT)));
    } catch (SAXException e) {
      throw new IllegalStateException("Cannot read dozer-core's schema", e);
    }
  }
}
