package dev.levelled.processor.internal.model;

import dev.levelled.ToLevelledString;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link ToLevelledString} says.
 *
 * @param of the class that {@code annotated} stands in for, or null if it is no stand-in
 */
public record Declaration(
    TypeElement annotated, @Nullable TypeMirror of, List<String> brief, List<String> medium) {

  public static @Nullable Declaration on(TypeElement type) throws UnresolvedTypeException {
    AnnotationUse use = AnnotationUse.of(ToLevelledString.class, type);
    if (use == null) {
      return null;
    }
    TypeMirror of = use.value("of", TypeMirror.class);
    if (of != null && of.getKind() == TypeKind.ERROR) {
      throw new UnresolvedTypeException(of.toString());
    }
    return new Declaration(
        type,
        of == null || of.getKind() == TypeKind.VOID ? null : of,
        use.strings("brief"),
        use.strings("medium"));
  }

  /** The declaration on {@code type}, unless it has none or is a stand-in. */
  public static @Nullable Declaration own(TypeElement type) throws UnresolvedTypeException {
    Declaration declaration = on(type);
    return declaration == null || declaration.isStandIn() ? null : declaration;
  }

  /** What a bare annotation on {@code type} would say. */
  public static Declaration bare(TypeElement type) {
    return new Declaration(type, null, List.of(), List.of());
  }

  /** Whether the annotation on {@code type} says {@code keepToString}. */
  public static boolean keepsToString(TypeElement type) {
    AnnotationUse use = AnnotationUse.of(ToLevelledString.class, type);
    return use != null && use.isTrue("keepToString");
  }

  /** The class that {@link #of} names; null if this is no stand-in, or it names no class. */
  public @Nullable TypeElement standsInFor() {
    return of == null ? null : Supertypes.element(of);
  }

  public boolean isStandIn() {
    return of != null;
  }
}
