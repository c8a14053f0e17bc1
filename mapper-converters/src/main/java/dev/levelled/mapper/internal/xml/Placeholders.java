package dev.levelled.mapper.internal.xml;

import com.github.dozermapper.core.el.ELEngine;
import com.github.dozermapper.core.el.NoopELEngine;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Replaces {@code ${name}} and {@code ${name:default}} throughout the mapping files. */
public final class Placeholders {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(\\\\)?\\$\\{([^{}]*+(?:\\{[^{}]*+}[^{}]*+){0,8})(})?");
  private static final Pattern NAMED =
      Pattern.compile("\\s*([\\p{L}_][\\p{L}\\p{N}_.\\[\\]-]*)\\s*(?::(.*))?", Pattern.DOTALL);
  private static final int MAX_LENGTH = 1 << 20;

  private final Map<String, String> variables = new HashMap<>();
  private final Map<String, String> resolved = new HashMap<>();
  private final Set<String> resolving = new HashSet<>();
  private final Function<String, @Nullable String> properties;
  private final ELEngine expressions;

  private Placeholders(Function<String, @Nullable String> properties, ELEngine expressions) {
    this.properties = properties;
    this.expressions = expressions;
  }

  /**
   * Resolves every text and attribute, and marks the elements where that fails.
   *
   * @param expressions Dozer's engine, which evaluates anything more than a name if EL is present
   */
  public static void resolve(
      List<Element> files,
      Function<String, @Nullable String> properties,
      ELEngine expressions,
      Problems problems) {
    Placeholders placeholders = new Placeholders(properties, expressions);
    List<Element> elements = new ArrayList<>();
    files.forEach(file -> elements.addAll(file.tree()));
    for (Element element : elements) {
      String name = element.attribute("name");
      if (element.name().equals("variable") && name != null) {
        placeholders.variables.put(name, element.text);
        expressions.setVariable(name, element.text);
      }
    }
    for (Element element : elements) {
      if (!element.name().equals("variable")) {
        element.text = placeholders.resolve(element.text, element, problems);
        element.attributes.replaceAll(
            (name, value) -> placeholders.resolve(value, element, problems));
      }
    }
  }

  private String resolve(String text, Element element, Problems problems) {
    try {
      return text.contains("${") ? resolve(text) : text;
    } catch (IncompatibleValueException unresolved) {
      problems.error(element.place(), unresolved.reason());
      element.faulty = true;
      return text;
    }
  }

  private String resolve(String text) {
    StringBuilder result = new StringBuilder();
    Matcher placeholder = PLACEHOLDER.matcher(text);
    while (placeholder.find()) {
      placeholder.appendReplacement(result, "");
      if (placeholder.group(1) != null) {
        result.append(placeholder.group().substring(1));
      } else if (placeholder.group(3) == null) {
        throw new IncompatibleValueException(
            "The placeholder "
                + placeholder.group()
                + " has no closing brace. For the text itself, write \\${.");
      } else {
        result.append(value(placeholder.group(2)));
      }
      if (result.length() > MAX_LENGTH) {
        throw new IncompatibleValueException(
            "The placeholder %s expands to more than %s characters."
                .formatted(placeholder.group(), MAX_LENGTH));
      }
    }
    return placeholder.appendTail(result).toString();
  }

  private String value(String content) {
    Matcher named = NAMED.matcher(content);
    String value =
        named.matches()
            ? valueOfName(named.group(1), named.group(2))
            : evaluate("${" + content + "}");
    if (value == null) {
      String nearest = Spelling.nearest(content, variables.keySet());
      throw new IncompatibleValueException(
          "The placeholder ${"
              + content
              + "} is unresolved."
              + (nearest != null
                  ? " Did you mean ${" + nearest + "}?"
                  : " Declare a variable or a property of that name; for the text itself, write"
                      + " \\${."));
    }
    return value;
  }

  private @Nullable String valueOfName(String name, @Nullable String fallback) {
    String variable = variables.get(name);
    if (variable == null) {
      String property = properties.apply(name);
      return property == null && fallback != null ? resolve(fallback) : property;
    }
    if (!resolved.containsKey(name)) {
      if (resolving.size() > 100 || !resolving.add(name)) {
        throw new IncompatibleValueException("The variable \"" + name + "\" refers to itself.");
      }
      try {
        resolved.put(name, resolve(variable));
      } finally {
        resolving.remove(name);
      }
    }
    return resolved.get(name);
  }

  private @Nullable String evaluate(String expression) {
    try {
      return expressions instanceof NoopELEngine ? null : expressions.resolve(expression);
    } catch (RuntimeException invalid) {
      return null;
    }
  }
}
