package dev.levelled.migration.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openrewrite.ExecutionContext;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.tree.JavaSourceFile;

/** A step that writes new code into one file, under names that clash with none of the file's. */
abstract class EditingVisitor extends JavaVisitor<ExecutionContext> {
  private final Set<String> variables = new HashSet<>();

  /** Whether the application's Dozer matched the names of fields whatever their case. */
  final boolean ignoreCase;

  EditingVisitor(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  /** Imports a class and returns its simple name, unless the file uses that name otherwise. */
  final String nameOf(String className) {
    String simpleName = className.substring(className.lastIndexOf('.') + 1);
    if (file().getImports().stream().anyMatch(each -> each.getTypeName().equals(className))) {
      return simpleName;
    } else if (Trees.mentions(file(), simpleName)) {
      return className;
    }
    maybeAddImport(className, null, false);
    return simpleName;
  }

  final String newVariable(String wanted) {
    String name = wanted;
    for (int n = 2; Trees.mentions(file(), name) || !variables.add(name); n++) {
      name = wanted + n;
    }
    return name;
  }

  /** {@code Mappers.builder()} with the calls; a chain of several gets a line for each. */
  final Snippet builder(List<BuilderCall> calls, String end) {
    String gap = calls.size() + (ignoreCase ? 1 : 0) > 1 ? "\n" : "";
    // A list that was written out in place has become arguments, and may leave an unused import.
    List.of(
            "java.util.Arrays",
            "java.util.Arrays.asList",
            "java.util.Collections",
            "java.util.List")
        .forEach(this::maybeRemoveImport);
    Snippet chain = Snippet.of(nameOf("dev.levelled.mapper.Mappers") + ".builder()");
    for (BuilderCall call : calls) {
      chain = chain.plus(gap).plus(call.chained());
    }
    return chain.plus(
        (ignoreCase ? gap + ".ignoreCase(true)" : "") + (end.isEmpty() ? "" : gap + end));
  }

  /** Declares a variable that holds a builder with the calls. */
  final Snippet declareBuilder(String variable, List<BuilderCall> calls) {
    return Snippet.of(nameOf("dev.levelled.mapper.MapperBuilder") + " " + variable + " = ")
        .plus(builder(calls, ""));
  }

  private JavaSourceFile file() {
    return getCursor().firstEnclosingOrThrow(JavaSourceFile.class);
  }
}
