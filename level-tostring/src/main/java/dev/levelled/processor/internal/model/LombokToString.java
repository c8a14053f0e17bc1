package dev.levelled.processor.internal.model;

import static java.util.Objects.requireNonNullElse;

import dev.levelled.processor.internal.compiler.Javac;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Tells which fields Lombok's {@code toString()} leaves out. For a class in source it goes by the
 * annotations, since Lombok may not have run yet; for a compiled class, by the method itself.
 */
public final class LombokToString {
  private static final String TO_STRING = "lombok.ToString";
  private static final String INCLUDE = TO_STRING + ".Include";
  private static final String ONLY_INCLUDED = "onlyExplicitlyIncluded";

  private final @Nullable Javac javac;
  private final LombokConfig config = new LombokConfig();
  private final CompiledLombokToString compiled;

  public LombokToString(ProcessingEnvironment environment, @Nullable Javac javac) {
    this.javac = javac;
    this.compiled = new CompiledLombokToString(environment);
  }

  public static boolean isRequestedBy(TypeElement type) {
    return Stream.of(TO_STRING, "lombok.Data", "lombok.Value")
        .anyMatch(annotation -> AnnotationUse.of(annotation, type) != null);
  }

  public static boolean isGenerated(Element method) {
    return AnnotationUse.of("lombok.Generated", method) != null;
  }

  /** Whether {@code field} of {@code type} is left out. False if Lombok has no say in the class. */
  public boolean leavesOut(Element field, TypeElement type) throws UnresolvedTypeException {
    String name = field.getSimpleName().toString();
    if (AnnotationUse.of(TO_STRING + ".Exclude", field) != null) {
      return true;
    } else if (!isRequestedBy(type)) {
      Element method = OwnMembers.method(type, "toString");
      Set<String> printed = method != null && isGenerated(method) ? compiled.fields(type) : null;
      return printed != null && !printed.contains(name);
    } else if (AnnotationUse.of(INCLUDE, field) != null) {
      return false;
    }
    AnnotationUse toString = AnnotationUse.of(TO_STRING, type);
    List<String> only = toString == null ? null : toString.stringsIfGiven("of");
    if (only != null) {
      return !only.contains(name);
    }
    return name.startsWith("$")
        || (toString != null && toString.strings("exclude").contains(name))
        || printsOnlyIncluded(type, toString)
        || isReplacedByMethod(name, type);
  }

  private boolean printsOnlyIncluded(TypeElement type, @Nullable AnnotationUse toString)
      throws UnresolvedTypeException {
    Boolean given = toString == null ? null : toString.value(ONLY_INCLUDED, Boolean.class);
    if (given != null) {
      return given;
    }
    Path source = javac == null ? null : javac.sourceFile(type);
    return source != null && config.isTrue("lombok.toString." + ONLY_INCLUDED, source);
  }

  /** An included method of a field's name prints instead of it: Lombok's way to mask. */
  private static boolean isReplacedByMethod(String field, TypeElement type)
      throws UnresolvedTypeException {
    for (Element method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      AnnotationUse include = AnnotationUse.of(INCLUDE, method);
      if (include != null) {
        String name = requireNonNullElse(include.value("name", String.class), "");
        if (field.contentEquals(name.isEmpty() ? method.getSimpleName() : name)) {
          return true;
        }
      }
    }
    return false;
  }
}
