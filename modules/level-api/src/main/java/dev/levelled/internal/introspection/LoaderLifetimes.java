package dev.levelled.internal.introspection;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What may refer to what without pinning the class loader of an undeployed application. */
public final class LoaderLifetimes {
  private LoaderLifetimes() {}

  /** Whether {@code holder} keeps the loader of {@code other} alive in any case. */
  public static boolean keepsAlive(Class<?> holder, Class<?> other) {
    return descendsFrom(holder.getClassLoader(), other.getClassLoader()) || Hierarchy.isJdk(other);
  }

  /** The same for all of {@code others}. */
  public static boolean keepsAlive(Class<?> holder, Collection<Class<?>> others) {
    for (Class<?> other : others) {
      if (!keepsAlive(holder, other)) {
        return false;
      }
    }
    return true;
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
