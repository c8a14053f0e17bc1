package dev.levelled.processor.internal.dataclasses;

import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.SpellingSuggestions;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;

/** The packages that {@code -Alevelled.packages} names, each with those below it. */
public final class ListedPackages {
  /** The option's name. */
  public static final String OPTION = "levelled.packages";

  private final ProcessingEnvironment environment;
  private final Set<String> names = new LinkedHashSet<>();

  public ListedPackages(ProcessingEnvironment environment) {
    this.environment = environment;
    String given = environment.getOptions().get(OPTION);
    // People write the list over several lines of a POM, and with the star of an import.
    for (String name : given == null ? new String[0] : given.split("[,;\\s]+", -1)) {
      if (!name.isEmpty()) {
        names.add(name.replaceFirst("\\.\\**$", ""));
      }
    }
  }

  public boolean isEmpty() {
    return names.isEmpty();
  }

  /** Whether {@code element}, a class or a package, lies in one of the packages. */
  public boolean include(Element element) {
    if (names.isEmpty()) {
      return false;
    }
    String name = packageOf(element);
    return names.stream().anyMatch(listed -> isWithin(name, listed));
  }

  String packageOf(Element element) {
    return environment.getElementUtils().getPackageOf(element).getQualifiedName().toString();
  }

  /** Warns of each package that is neither among {@code compiled} nor on the class path. */
  void warnOfEmptyOnes(Set<String> compiled) {
    Set<String> known = new TreeSet<>();
    for (String name : compiled) {
      for (String each = name; !each.isEmpty(); each = each.replaceFirst("\\.?[^.]*$", "")) {
        known.add(each);
      }
    }
    for (String listed : names) {
      if (!known.contains(listed) && !isOnClassPath(listed)) {
        String advice =
            SpellingSuggestions.didYouMean(listed, List.copyOf(known))
                .orElse("Correct it, or remove it from this module's option.");
        Problem.EMPTY_PACKAGE.printTo(environment.getMessager(), listed, advice);
      }
    }
  }

  /** In an incremental build, or that of the tests, the package's classes are compiled already. */
  private boolean isOnClassPath(String name) {
    if (!SourceVersion.isName(name)) {
      return false;
    } else if (!environment.getElementUtils().getAllPackageElements(name).isEmpty()) {
      return true;
    }
    // A package that holds only other packages has no element.
    for (StandardLocation location :
        List.of(StandardLocation.CLASS_PATH, StandardLocation.MODULE_PATH)) {
      try {
        environment.getFiler().getResource(location, "", name.replace('.', '/'));
      } catch (IllegalArgumentException e) {
        if (String.valueOf(e.getMessage()).contains("directories")) {
          return true; // This is how javac says that it has found a folder.
        }
      } catch (IOException | RuntimeException e) {
        // It is not there.
      }
    }
    return false;
  }

  private static boolean isWithin(String name, String listed) {
    return name.startsWith(listed)
        && (name.length() == listed.length() || name.charAt(listed.length()) == '.');
  }
}
