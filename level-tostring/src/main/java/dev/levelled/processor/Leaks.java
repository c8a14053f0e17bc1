package dev.levelled.processor;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Warns of a generated {@code toString()} that prints a secret, as concatenation would call it. */
final class Leaks {
  private Leaks() {}

  static void check(TypeElement type, @Nullable Declaration declaration, Report report)
      throws Unresolved {
    boolean record = type.getKind() == ElementKind.RECORD;
    boolean secretType = Lineage.secrecy(type.asType()).isSecret();
    if ((declaration == null ? !secretType : declaration.isStandIn())
        || !(record || Lombok.writesToString(type))
        || writesItsOwnToString(type)) {
      return;
    }
    List<String> leaked = new ArrayList<>();
    for (Member member : OwnMembers.of(type)) {
      Element field = OwnMembers.field(type, member.name());
      if (field != null
          && (secretType || member.marks().isSecret())
          && (record || Lombok.prints(field, type))) {
        leaked.add(member.name());
      }
    }
    if (!leaked.isEmpty()) {
      report.add(
          Problem.LEAKING_TO_STRING,
          type,
          record ? "the compiler" : "Lombok",
          type.getSimpleName(),
          String.join(", ", leaked),
          secretType ? "\"***\"" : "Levelled.toString(this, LevelOfDetail.BRIEF)");
    }
  }

  private static boolean writesItsOwnToString(TypeElement type) {
    Element method = OwnMembers.method(type, "toString");
    if (method == null || Lombok.wrote(method)) {
      return false;
    }
    // javac 17 calls a record's implicit method explicit; but that one is final and bare.
    return type.getKind() != ElementKind.RECORD
        || !method.getModifiers().contains(Modifier.FINAL)
        || !method.getAnnotationMirrors().isEmpty();
  }
}
