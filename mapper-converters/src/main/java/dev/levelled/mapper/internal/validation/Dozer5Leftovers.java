package dev.levelled.mapper.internal.validation;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;

/** Recognises classes that were compiled against Dozer 5, whose package was {@code org.dozer}. */
public final class Dozer5Leftovers {
  private static final String PACKAGE = "org.dozer.";

  private Dozer5Leftovers() {}

  /** What to say of a class that extends or implements one of Dozer 5's, if it does. */
  public static Optional<String> inSupertypesOf(Class<?> type) {
    return Stream.concat(
            ClassUtils.getAllSuperclasses(type).stream(),
            ClassUtils.getAllInterfaces(type).stream())
        .map(Class::getName)
        .filter(name -> name.startsWith(PACKAGE))
        .findFirst()
        .map(used -> message(type.getName(), used));
  }

  /** What to say of a class that does not load, if that is because Dozer 5 is gone. */
  static Optional<String> inFailureToLoad(String name, LinkageError failure) {
    return Optional.of(String.valueOf(failure.getMessage()).replace('/', '.'))
        .filter(missing -> missing.startsWith(PACKAGE))
        .map(missing -> message(name, missing));
  }

  /** The name that a class of Dozer 5 has today; any other name stays. */
  static String renamed(String name) {
    return name.startsWith(PACKAGE)
        ? "com.github.dozermapper.core." + name.substring(PACKAGE.length())
        : name;
  }

  private static String message(String user, String used) {
    return "The class "
        + user
        + " was compiled against Dozer 5: it uses "
        + used
        + ", which has no effect here. Recompile it against com.github.dozermapper.core.";
  }
}
