package dev.levelled.mapper.internal.xml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * What Dozer's schema allows, as a table. Loading the schema itself takes a tenth of a second, so
 * that is left for a file in which this finds a fault, to say what the fault is.
 */
public final class Grammar {

  /**
   * For each element that has any, its children in order. A child is needed once, unless a question
   * mark, a star or a plus says otherwise.
   */
  private static final Map<String, List<String>> CHILDREN =
      table(
          """
          mappings: configuration? mapping*;
          configuration: stop-on-errors? date-format? wildcard? wildcard-case-insensitive?
            trim-strings? map-null? map-empty-string? bean-factory? relationship-type?
            custom-converters? copy-by-references? allowed-exceptions? variables?;
          custom-converters: converter+;
          converter: class-a class-b;
          copy-by-references: copy-by-reference+;
          allowed-exceptions: exception+;
          variables: variable+;
          mapping: class-a class-b field|field-exclude*;
          field: a b a-hint? b-hint? a-deep-index-hint? b-deep-index-hint?;
          field-exclude: a b
          """);

  private static final Map<String, List<String>> ATTRIBUTES =
      table(
          """
          converter: type;
          variable: name;
          mapping: date-format stop-on-errors wildcard wildcard-case-insensitive trim-strings
            map-null map-empty-string bean-factory type relationship-type map-id;
          class-a class-b: bean-factory factory-bean-id map-set-method map-get-method create-method
            map-null map-empty-string is-accessible skip-constructor;
          field: relationship-type remove-orphans type map-id copy-by-reference custom-converter
            custom-converter-id custom-converter-param;
          field-exclude: type;
          a b: date-format type set-method get-method key map-set-method map-get-method
            is-accessible create-method
          """);

  private static final Set<String> NEED_THEIR_ATTRIBUTE = Set.of("converter", "variable");

  /** The values of an element or attribute, wherever it stands or in one element alone. */
  private static final Map<String, List<String>> VALUES =
      table(
          """
          stop-on-errors wildcard wildcard-case-insensitive trim-strings map-null map-empty-string
            is-accessible skip-constructor remove-orphans field/copy-by-reference: true false 1 0;
          relationship-type: cumulative non-cumulative;
          mapping/type field/type field-exclude/type: one-way bi-directional;
          a/type b/type: iterate generic
          """);

  private Grammar() {}

  /** Whether the element and all in it are certainly valid. */
  public static boolean allows(Element element) {
    boolean holdsElements = CHILDREN.containsKey(element.name());
    return (holdsElements ? element.text().isEmpty() : isValue(element.name(), element.text()))
        && allowsAttributesOf(element)
        && allowsChildrenOf(element);
  }

  private static boolean allowsAttributesOf(Element element) {
    List<String> allowed = ATTRIBUTES.getOrDefault(element.name(), List.of());
    for (Map.Entry<String, String> given : element.attributes.entrySet()) {
      if (!allowed.contains(given.getKey())
          || !isValue(given.getKey(), given.getValue())
          || !isValue(element.name() + "/" + given.getKey(), given.getValue())) {
        return false;
      }
    }
    return !element.attributes.isEmpty() || !NEED_THEIR_ATTRIBUTE.contains(element.name());
  }

  private static boolean isValue(String of, String value) {
    List<String> values = VALUES.get(of);
    return values == null || values.contains(value);
  }

  private static boolean allowsChildrenOf(Element element) {
    List<Element> children = element.children;
    int next = 0;
    for (String expected : CHILDREN.getOrDefault(element.name(), List.of())) {
      boolean optional = expected.endsWith("?") || expected.endsWith("*");
      boolean repeats = expected.endsWith("+") || expected.endsWith("*");
      List<String> names = List.of(StringUtils.split(expected, "|?*+"));
      int first = next;
      while (next < children.size()
          && (repeats || next == first)
          && names.contains(children.get(next).name())) {
        if (!allows(children.get(next++))) {
          return false;
        }
      }
      if (next == first && !optional) {
        return false;
      }
    }
    return next == children.size();
  }

  /** Reads rows such as {@code key key: word word}, which have semicolons between them. */
  private static Map<String, List<String>> table(String rows) {
    Map<String, List<String>> table = new HashMap<>();
    for (String row : StringUtils.split(rows, ';')) {
      List<String> words = List.of(StringUtils.split(StringUtils.substringAfter(row, ':')));
      for (String key : StringUtils.split(StringUtils.substringBefore(row, ':'))) {
        table.put(key, words);
      }
    }
    return table;
  }
}
