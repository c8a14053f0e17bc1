package dev.levelled.internal.introspection;

/** The names under which classes print. */
public final class ClassNames {
  private ClassNames() {}

  /** {@code Inner}; for an anonymous class, {@code Outer$1}. */
  public static String simple(Class<?> type) {
    try {
      return type.isAnonymousClass() ? binary(type) : type.getSimpleName();
    } catch (LinkageError e) { // Its enclosing class is missing.
      return binary(type);
    }
  }

  /** {@code Outer.Inner}, as Lombok writes it. */
  public static String nested(Class<?> type) {
    try {
      Class<?> outer = type.getDeclaringClass();
      return outer == null ? simple(type) : nested(outer) + "." + simple(type);
    } catch (LinkageError e) {
      return binary(type);
    }
  }

  private static String binary(Class<?> type) {
    return type.getName().substring(type.getName().lastIndexOf('.') + 1);
  }
}
