package dev.levelled.internal.shape;

import org.jspecify.annotations.Nullable;

/** An object that stands for another, and whose own fields mean nothing. */
abstract class ProxyShape extends ContainerShape {
  /** The object behind {@code proxy}; null if asking for it would load or create it. */
  abstract @Nullable Object target(Object proxy) throws Throwable;
}
