package dev.levelled.internal.introspection;

import org.jspecify.annotations.Nullable;

/** What may refer to what without pinning the class loader of an undeployed application. */
public final class LoaderLifetimes {
  private LoaderLifetimes() {}

  /** Whether {@code holder} keeps the loader of {@code other} alive in any case. */
  public static boolean keepsAlive(Class<?> holder, Class<?> other) {
    return descendsFrom(holder.getClassLoader(), other.getClassLoader()) || Hierarchy.isJdk(other);
  }

  /** Whether the loader of {@code holder} finds {@code other}, though it may not be below it. */
  public static boolean linksTo(Class<?> holder, Class<?> other) {
    try {
      return Class.forName(other.getName(), false, holder.getClassLoader()) == other;
    } catch (ClassNotFoundException | LinkageError | IllegalStateException e) {
      return false;
    }
  }

  /** Whether {@code loader} is {@code ancestor} or below it. */
  static boolean descendsFrom(@Nullable ClassLoader loader, @Nullable ClassLoader ancestor) {
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      if (each.equals(ancestor)) {
        return true;
      }
    }
    return false;
  }
}
