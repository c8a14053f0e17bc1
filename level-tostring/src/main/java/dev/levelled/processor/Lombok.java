package dev.levelled.processor;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** What Lombok will do to a class, told from its annotations, since it may not have run yet. */
final class Lombok {
  private static final String TO_STRING = "lombok.ToString";

  private Lombok() {}

  static boolean isLazy(Element field) {
    Use getter = Use.of("lombok.Getter", field);
    return getter != null && getter.isTrue("lazy");
  }

  static boolean writesToString(TypeElement type) {
    return Stream.of(TO_STRING, "lombok.Data", "lombok.Value")
        .anyMatch(annotation -> Use.of(annotation, type) != null);
  }

  static boolean wrote(Element method) {
    return Use.of("lombok.Generated", method) != null;
  }

  static boolean excludes(Element field, TypeElement type) throws Unresolved {
    return writesToString(type) && !prints(field, type);
  }

  /** Whether the {@code toString()} that Lombok writes for {@code type} prints {@code field}. */
  static boolean prints(Element field, TypeElement type) throws Unresolved {
    if (Use.of(TO_STRING + ".Include", field) != null) {
      return true;
    }
    String name = field.getSimpleName().toString();
    if (Use.of(TO_STRING + ".Exclude", field) != null || name.startsWith("$")) {
      return false;
    }
    Use toString = Use.of(TO_STRING, type);
    if (toString == null) {
      return true;
    }
    List<String> only = toString.strings("of");
    return !toString.isTrue("onlyExplicitlyIncluded")
        && !toString.strings("exclude").contains(name)
        && (only.isEmpty() || only.contains(name));
  }
}
