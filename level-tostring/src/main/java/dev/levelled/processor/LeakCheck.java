package dev.levelled.processor;

import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Warns of a {@code toString()} that prints a secret and is not replaced. */
final class LeakCheck {
  private static final String OR_REPLACE = " Or compile with -Alevelled.toString=replace.";

  private final ToStringReplacement replacement;
  private final LombokToString lombok;

  LeakCheck(ToStringReplacement replacement, LombokToString lombok) {
    this.replacement = replacement;
    this.lombok = lombok;
  }

  /** Checks what needs no method body: records, Lombok, its builders, and Kotlin's data classes. */
  void checkGenerated(TypeElement type, ProblemReport report) throws UnresolvedTypeException {
    replacement.reportObstacle(type, report);
    if (!replacement.isActive()) {
      for (LombokBuilder builder : LombokBuilder.declaredIn(type)) {
        checkBuilder(builder, type, report);
      }
    }
    String author = generator(type);
    if (author != null && isLevelled(type) && !replacement.replaces(type)) {
      List<String> leaked = new ArrayList<>();
      for (String name : Secrecy.of(type).secretNames()) {
        Element field = OwnMembers.field(type, name);
        if (field != null && prints(field, type)) {
          leaked.add(name);
        }
      }
      warn(Problem.LEAKING_TO_STRING, type, type, author, leaked, report);
    }
  }

  /** Checks the body of a method written by hand, which only javac shows. */
  void checkHandWritten(TypeElement type, Trees trees, ProblemReport report)
      throws UnresolvedTypeException {
    Element method = OwnMembers.method(type, "toString");
    if (method == null || !isHandWritten(type) || replacement.replaces(type)) {
      return;
    }
    boolean builder = LombokBuilder.ofBuilderClass(type) != null;
    if (!(builder && (replacement.isActive() || LombokToString.isGenerated(method)))) {
      warn(Problem.READS_SECRET, method, type, "", SecretReads.of(method, type, trees), report);
    }
  }

  static boolean isHandWritten(TypeElement type) throws UnresolvedTypeException {
    Element method = OwnMembers.method(type, "toString");
    if (method == null
        || LombokToString.isGenerated(method)
        || KotlinMetadata.generatesToString(type)) {
      return false;
    }
    // javac 17 calls a record's implicit method explicit; but that one is final and bare.
    return type.getKind() != ElementKind.RECORD
        || !method.getModifiers().contains(Modifier.FINAL)
        || !method.getAnnotationMirrors().isEmpty();
  }

  /** The one line that makes the {@code toString()} of {@code type} safe under any compiler. */
  static String cure(TypeElement type) throws UnresolvedTypeException {
    String text =
        Supertypes.secrecy(type.asType()).isSecret()
            ? "\"***\""
            : "Levelled.toString(this, LevelOfDetail.BRIEF)";
    return KotlinMetadata.isKotlin(type)
        ? "override fun toString() = " + text
        : "@Override public String toString() { return " + text + "; }";
  }

  private static @Nullable String generator(TypeElement type) throws UnresolvedTypeException {
    if (isHandWritten(type)) {
      return null;
    } else if (KotlinMetadata.generatesToString(type)) {
      return "Kotlin";
    } else if (LombokToString.isRequestedBy(type)) {
      return "Lombok";
    }
    return type.getKind() == ElementKind.RECORD ? "the compiler" : null;
  }

  private static boolean isLevelled(TypeElement type) throws UnresolvedTypeException {
    return Declaration.own(type) != null || Supertypes.secrecy(type.asType()).isSecret();
  }

  private boolean prints(Element field, TypeElement type) throws UnresolvedTypeException {
    if (!KotlinMetadata.isKotlin(type)) {
      return !LombokToString.isRequestedBy(type) || !lombok.leavesOut(field, type);
    }
    // A data class prints the properties of its primary constructor, which copy() takes too.
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> method.getSimpleName().contentEquals("copy"))
        .findFirst()
        .map(
            copy ->
                copy.getParameters().stream()
                    .anyMatch(each -> each.getSimpleName().contentEquals(field.getSimpleName())))
        .orElse(true);
  }

  private void checkBuilder(LombokBuilder builder, TypeElement type, ProblemReport report)
      throws UnresolvedTypeException {
    for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
      // Lombok completes a class that the user began, and keeps a toString() that is there.
      if (builder.isOrWillBe(nested) && isHandWritten(nested)) {
        return;
      }
    }
    List<String> leaked = new ArrayList<>(builder.properties());
    leaked.retainAll(Secrecy.of(builder.product()).secretNames());
    if (!leaked.isEmpty()) {
      report.add(
          Problem.LEAKING_BUILDER,
          builder.annotated(),
          builder.product().getSimpleName(),
          String.join(", ", leaked));
    }
  }

  private void warn(
      Problem problem,
      Element at,
      TypeElement type,
      String author,
      Collection<String> leaked,
      ProblemReport report)
      throws UnresolvedTypeException {
    if (leaked.isEmpty()) {
      return;
    }
    String names = String.join(", ", leaked);
    String name = type.getSimpleName().isEmpty() ? "this class" : type.getSimpleName().toString();
    if (!isLevelled(type)) {
      report.add(Problem.READS_OTHERS_SECRET, at, name, names);
    } else {
      String fix = cure(type) + (replacement.wouldHelp(type) ? OR_REPLACE : "");
      report.add(problem, at, author, name, names, fix);
    }
  }
}
