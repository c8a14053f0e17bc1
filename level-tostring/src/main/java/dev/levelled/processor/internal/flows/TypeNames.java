package dev.levelled.processor.internal.flows;

import dev.levelled.processor.internal.model.Supertypes;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Recognises types by their qualified names, so that their libraries need not be present. */
final class TypeNames {
  private static final Set<String> TEXTS =
      words(
          "java.lang.String java.lang.CharSequence java.lang.StringBuilder java.lang.StringBuffer");

  private TypeNames() {}

  /** The qualified name of the class that declares {@code member}. */
  static String ownerName(Element member) {
    return member.getEnclosingElement() instanceof TypeElement owner
        ? owner.getQualifiedName().toString()
        : "";
  }

  /** Whether {@code type} is one of the classes or interfaces in {@code names}, or a subtype. */
  static boolean isA(@Nullable Element type, Set<String> names) {
    if (!(type instanceof TypeElement element)) {
      return false;
    }
    for (TypeMirror implemented : element.getInterfaces()) {
      if (isA(Supertypes.element(implemented), names)) {
        return true;
      }
    }
    return names.contains(element.getQualifiedName().toString())
        || isA(Supertypes.element(element.getSuperclass()), names);
  }

  /** Whether {@code type} is one of the JDK's texts, {@code char[]} or {@code byte[]}. */
  static boolean isText(TypeMirror type) {
    if (type instanceof ArrayType array) {
      TypeKind component = array.getComponentType().getKind();
      return component == TypeKind.CHAR || component == TypeKind.BYTE;
    }
    TypeElement element = Supertypes.element(type);
    return element != null && TEXTS.contains(element.getQualifiedName().toString());
  }

  /** The words of {@code text}, for a table of names that is easy to read. */
  static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }
}
