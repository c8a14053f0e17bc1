package dev.levelled.internal;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.internal.output.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the companion that the processor wrote for a class, and makes its shape. */
final class Companions {
  private static final String SUFFIX = "$$Levelled";

  private Companions() {}

  /** The shape of {@code type} if it is annotated itself or has a stand-in; otherwise null. */
  static @Nullable Shape describe(Class<?> type) {
    if (Hierarchy.isJdk(type)) {
      return null;
    }
    try {
      Class<?> annotated = isAnnotated(type) ? type : StandIns.find(type);
      if (annotated == null) {
        return null;
      }
      Secret secret = annotated.getAnnotation(Secret.class);
      Shape shape = fromCompanion(type, annotated);
      return secret == null || annotated == type
          ? shape
          : new SecretShape(PlainShape.FOREIGN, secret.keepLast());
    } catch (ClassNotFoundException | LinkageError e) {
      return noRenderer(
          type,
          type.isLocalClass()
              ? "Annotation processors do not see local classes: make it a member or top-level class."
              : "Add dev.levelled:level-tostring to the compiler's annotationProcessorPaths (in"
                  + " Gradle, annotationProcessor), and rebuild from clean.");
    }
  }

  /** {@code Order(<no renderer>)}: the plain {@code toString()} could print a secret. */
  static Shape noRenderer(Class<?> type, String fix) {
    String marker = ClassNames.nested(type) + "(<no renderer>)";
    Warnings.once(
        type, type.getName() + " has no renderer, so it prints as " + marker + ". " + fix);
    return new MarkerShape(marker);
  }

  private static boolean isAnnotated(Class<?> type) {
    ToLevelledString annotation = type.getDeclaredAnnotation(ToLevelledString.class);
    return annotation != null && annotation.of() == void.class;
  }

  private static Shape fromCompanion(Class<?> type, Class<?> annotated)
      throws ClassNotFoundException {
    String name = annotated.getName() + SUFFIX;
    Layout layout = Layout.of(Class.forName(name, true, annotated.getClassLoader()), type);
    if (layout == null) {
      throw new ClassNotFoundException(name);
    }
    Shape joined = layout.joined();
    if (joined != null) {
      return joined;
    }
    for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
      Shape inherited = describe(above);
      if (inherited instanceof BeanShape bean) {
        return layout.join(type, above, bean.members());
      } else if (inherited instanceof MarkerShape) {
        return new MarkerShape(ClassNames.nested(type) + "(<no renderer>)");
      } else if (inherited != null) {
        return inherited;
      }
    }
    return layout.join(type, null, List.of());
  }
}
