package dev.levelled.internal;

/** What may refer to what without pinning the class loader of an undeployed application. */
final class Loaders {
  private Loaders() {}

  /** Whether {@code holder} keeps the loader of {@code other} alive in any case. */
  static boolean keepsAlive(Class<?> holder, Class<?> other) {
    for (ClassLoader each = holder.getClassLoader(); each != null; each = each.getParent()) {
      if (each.equals(other.getClassLoader())) {
        return true;
      }
    }
    return Hierarchy.isJdk(other);
  }

  /** The same for all the generated classes that {@code shape} refers to. */
  static boolean keepsAlive(Class<?> holder, Shape shape) {
    return shape.companions().allMatch(companion -> keepsAlive(holder, companion));
  }
}
