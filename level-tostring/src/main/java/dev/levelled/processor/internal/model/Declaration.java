package dev.levelled.processor.internal.model;

import dev.levelled.ToLevelledString;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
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

  /**
   * The stand-in of {@code type} that an earlier build has recorded under this binary name. Null if
   * that class has since been removed, or no longer stands in for {@code type}.
   */
  public static @Nullable TypeElement standInNamed(String name, TypeElement type, Elements elements)
      throws UnresolvedTypeException {
    TypeElement standIn = elements.getTypeElement(name.replace('$', '.'));
    Declaration declaration = standIn == null ? null : on(standIn);
    return declaration != null && type.equals(declaration.standsInFor()) ? standIn : null;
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
