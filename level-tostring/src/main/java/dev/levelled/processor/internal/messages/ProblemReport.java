package dev.levelled.processor.internal.messages;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The problems of one class, printed only once all its types are resolved, so that none repeats.
 */
public final class ProblemReport {
  private record Entry(Kind kind, String message, Element element) {}

  private final Set<Entry> entries = new LinkedHashSet<>();

  public void add(Problem problem, Element element, @Nullable Object... arguments) {
    if (!isSuppressed(problem, element)) {
      entries.add(new Entry(problem.kind(), problem.message(arguments), element));
    }
  }

  public boolean hasErrors() {
    return entries.stream().anyMatch(entry -> entry.kind == Kind.ERROR);
  }

  public void printTo(Messager messager) {
    entries.forEach(entry -> messager.printMessage(entry.kind, entry.message, entry.element));
  }

  /** Compilers do not apply {@code @SuppressWarnings} to a processor's messages. */
  public static boolean isSuppressed(Problem problem, Element element) {
    if (problem.kind() == Kind.ERROR) {
      return false;
    }
    for (Element each = element; each != null; each = each.getEnclosingElement()) {
      SuppressWarnings suppressed = each.getAnnotation(SuppressWarnings.class);
      if (suppressed != null && Arrays.asList(suppressed.value()).contains(problem.tag())) {
        return true;
      }
    }
    return false;
  }
}
