package dev.levelled.processor.internal.model;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Who wrote the {@code toString()} of a class, and how a user makes it safe. */
public final class ToStringMethod {
  private static final String JACKSON = "com.fasterxml.jackson.";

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

  /** The nearest class that declares the {@code toString()} of {@code type}. */
  public static TypeElement declarer(TypeElement type) throws UnresolvedTypeException {
    List<TypeElement> lineage = Supertypes.classChain(type);
    int index = lineage.size() - 1;
    while (index > 0 && OwnMembers.method(lineage.get(index), "toString") == null) {
      index--;
    }
    return lineage.get(index);
  }

  public static boolean is(Modifier modifier, TypeElement declarer) {
    Element method = OwnMembers.method(declarer, "toString");
    return method != null && method.getModifiers().contains(modifier);
  }

  /**
   * Why the program itself may depend on the text, or null. A password whose text was replaced
   * would equal any other.
   */
  public static @Nullable String useAsValue(TypeElement type) throws UnresolvedTypeException {
    if (Supertypes.isSubtype(type, "java.lang.CharSequence")) {
      return "it is a CharSequence";
    }
    for (TypeElement each : Supertypes.classChain(type)) {
      Element method = OwnMembers.method(each, "toString");
      AnnotationUse serialize =
          AnnotationUse.of(JACKSON + "databind.annotation.JsonSerialize", each);
      if (method != null && AnnotationUse.of(JACKSON + "annotation.JsonValue", method) != null) {
        return "it has @JsonValue";
      } else if (serialize != null
          && serialize.mirror().toString().contains("ToStringSerializer")) {
        return "Jackson writes it with ToStringSerializer";
      }
    }
    return null;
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
