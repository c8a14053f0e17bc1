package dev.levelled.processor.internal.model;

import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Who wrote the {@code toString()} of a class, and how a user makes it safe. */
public final class ToStringMethod {
  private ToStringMethod() {}

  /** Whether a person wrote it, and not Lombok, Kotlin or the compiler of a record. */
  public static boolean isHandWritten(TypeElement type) throws UnresolvedTypeException {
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
  public static String cure(TypeElement type) throws UnresolvedTypeException {
    String text =
        Supertypes.secrecy(type.asType()).isSecret()
            ? "\"***\""
            : "Levelled.toString(this, LevelOfDetail.BRIEF)";
    return KotlinMetadata.isKotlin(type)
        ? "override fun toString() = " + text
        : "@Override public String toString() { return " + text + "; }";
  }
}
