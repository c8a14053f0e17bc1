package dev.levelled.internal.shape;

import dev.levelled.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/** An object that stands for another, and whose own fields mean nothing. */
abstract class ProxyShape extends ContainerShape {
  /** The object behind {@code proxy}; null if asking for it would load or create it. */
  abstract @Nullable Object target(Object proxy) throws Throwable;

  /** How {@code proxy} prints while its target cannot be had. */
  abstract Shape withoutTarget(Object proxy) throws Throwable;

  @Override
  final void write(Object proxy, Walk walk) throws Throwable {
    Object target = target(proxy);
    if (target != null) {
      Values.write(target, walk);
    } else {
      withoutTarget(proxy).write(proxy, walk);
    }
  }

  @Override
  final boolean holdsLevelled(Object proxy, Search search) throws Throwable {
    Object target = target(proxy);
    return target != null
        ? search.visit(target)
        : withoutTarget(proxy).isLevelled() && search.found(proxy);
  }
}
