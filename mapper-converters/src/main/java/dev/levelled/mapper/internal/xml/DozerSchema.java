package dev.levelled.mapper.internal.xml;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.builder.model.jaxb.MappingsDefinition;
import dev.levelled.mapper.internal.conversion.Spelling;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.UnmarshallerHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.ValidatorHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks element trees against the schema in Dozer's jar, and binds them as Dozer itself would. */
public final class DozerSchema {
  private static final String TEXT = text();
  private static final Schema SCHEMA = schema();
  private static final JAXBContext BINDING = binding();
  private static final Set<String> ELEMENTS = declared("element");
  private static final Set<String> ATTRIBUTES = declared("attribute");

  private DozerSchema() {}

  /** Reports what the schema does not allow, and returns whether there was nothing. */
  public static boolean validate(Element root, Problems problems) {
    Map<Integer, String> byLine = new TreeMap<>();
    root.tree()
        .forEach(
            element ->
                misspelling(element)
                    .ifPresent(message -> byLine.putIfAbsent(element.place().line(), message)));
    ValidatorHandler validator = SCHEMA.newValidatorHandler();
    validator.setErrorHandler(
        new DefaultHandler() {
          @Override
          public void error(SAXParseException e) {
            // The first message for a line is the telling one.
            byLine.putIfAbsent(
                e.getLineNumber(),
                String.valueOf(e.getMessage())
                    .replaceFirst("^cvc-[\\w.-]+\\s?: ", "")
                    .replace('"' + Element.NAMESPACE + "\":", ""));
          }
        });
    try {
      root.play(validator);
    } catch (SAXException e) {
      byLine.putIfAbsent(root.place().line(), String.valueOf(e.getMessage()));
    }
    byLine.forEach(
        (line, message) -> problems.error(new Place(root.place().file(), line), message));
    return byLine.isEmpty();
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
                "<"
                    + element.name()
                    + "> has no attribute \""
                    + name
                    + "\"."
                    + Spelling.suggest(name, ATTRIBUTES));
  }

  /** Dozer's own model of a valid file. */
  public static MappingsDefinition bind(Element root) {
    try {
      UnmarshallerHandler handler = BINDING.createUnmarshaller().getUnmarshallerHandler();
      root.play(handler);
      return (MappingsDefinition) handler.getResult();
    } catch (JAXBException | SAXException e) {
      throw new MappingException("Cannot read " + root.place().file(), e);
    }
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

  private static JAXBContext binding() {
    try {
      return JAXBContext.newInstance(
          MappingsDefinition.class.getPackageName(), MappingsDefinition.class.getClassLoader());
    } catch (JAXBException e) {
      throw new IllegalStateException(
          "Reading mapping files needs a JAXB runtime, such as org.glassfish.jaxb:jaxb-runtime", e);
    }
  }
}
